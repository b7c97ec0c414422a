#include "app/analysis/check/run_check.h"

#include "app/analysis/check/observer.h"
#include "app/pipeline/pipeline.h"
#include "protocols/devices/address.h"
#include "protocols/devices/common/adapter.h"
#include "protocols/devices/kinds.h"

#include <QFuture>
#include <QPointer>

namespace lidarscope {
namespace {

constexpr auto checkStep = 100ms;
constexpr auto longestWaitForData = 10s;

/// Its methods run on the pipeline's thread.
class LiveObserver : public Observer
{
public:
    LiveObserver(CheckPlan plan, CheckPromise promise) : m_plan(std::move(plan)), m_promise(std::move(promise)) {}

    /// Pauses are counted in steps rather than in time, so that a stall of this computer is not taken for one of
    /// the device.
    void step(std::chrono::duration<double> elapsed)
    {
        pass(elapsed, checkStep);
        m_waited += elapsed;
        const double share = watched() / m_plan.duration;
        if (share > 0)
            m_promise->setProgressValue(std::clamp(static_cast<int>(100 * share), 1, 100));
        if (share >= 1 || (!hasMeasurements() && m_waited > longestWaitForData))
            finish({});
    }

    void finish(const std::optional<Error> &interruption)
    {
        if (m_promise->future().isFinished())
            return;
        Observation seen = observation();
        seen.interruption = interruption;
        m_promise->addResult(reportOn(*this, seen, m_plan));
        m_promise->finish();
    }

private:
    CheckPlan m_plan;
    CheckPromise m_promise;
    std::chrono::duration<double> m_waited{};
};

/// Deletes itself when it is done.
class CheckRun : public QObject
{
public:
    CheckRun(Adapter &adapter, const CheckPlan &plan, const CheckPromise &promise)
        : QObject(&adapter),
          m_adapter(&adapter),
          m_promise(promise),
          m_observer(plan, promise),
          m_pipeline(adapter, m_observer)
    {
        m_promise->start();
        m_promise->setProgressRange(0, 100);
        connect(&m_ticker, &QTimer::timeout, this, &CheckRun::tick);
        m_ticker.start(checkStep);
        m_adapter->connectToDevice(then(&CheckRun::startDevice));
    }

private:
    Completion then(void (CheckRun::*next)())
    {
        return [run = QPointer(this), next](const Result<Outcome> &result) {
            if (!run || !run->m_ticker.isActive())
                return;
            if (result)
                (run->*next)();
            else
                run->interrupt(result.error());
        };
    }

    void startDevice()
    {
        if (m_adapter->status().state == DeviceState::Streaming)
            watch();
        else
            m_adapter->startStreaming(then(&CheckRun::watch));
    }

    void watch()
    {
        m_lastStep = steadyNow();
        connect(m_adapter, &Adapter::changed, this, [this] {
            if (m_adapter->status().isConnected())
                return;
            const Finding *finding = m_adapter->status().finding(connectionKey);
            interrupt(finding ? finding->message
                              : Error{Text::tr("The device was disconnected during the check.")});
        });
    }

    void interrupt(const Error &reason)
    {
        m_pipeline.post([this, reason] { m_observer.finish(reason); });
    }

    void tick()
    {
        if (m_promise->isCanceled())
            m_pipeline.post([this] { m_promise->finish(); });
        if (m_promise->future().isFinished()) {
            m_ticker.stop();
            deleteLater();
        } else if (m_lastStep) {
            const Instant present = steadyNow();
            m_pipeline.post(
                [this, elapsed = present - std::exchange(*m_lastStep, present)] { m_observer.step(elapsed); });
        }
    }

    Adapter *m_adapter;
    CheckPromise m_promise;
    LiveObserver m_observer;
    Pipeline m_pipeline;
    QTimer m_ticker;
    /// Empty until the device has been started.
    std::optional<Instant> m_lastStep;
};

} // namespace

Status CheckPlan::useProfile(const QString &path, const QString &kind)
{
    return loadProfile(path).and_then([&](const Profile &loaded) {
        return checkKind(loaded, kind)
            .and_then([&] { return Limits::from(loaded.limits); })
            .map([&](const Limits &given) {
                profile = loaded;
                limits = given;
            });
    });
}

void runCheck(Adapter &adapter, const CheckPlan &plan, const CheckPromise &promise)
{
    new CheckRun(adapter, plan, promise);
}

CheckReport reportOn(const Observer &observer, const Observation &seen, const CheckPlan &plan)
{
    const auto &[source, views, status, controls] = observer.state();
    QList<Setting> settings = controls.settings;
    std::optional<Result<Comparison>> compared;
    if (plan.profile && source.isLive())
        compared = status.isConnected()
                       ? compareProfile(*plan.profile, source.kind, settings)
                       : failure(Text::tr("The device is not connected, so its settings are not known."));
    settings.removeIf(std::mem_fn(&Setting::secret));
    return {.kind = source.kind,
            .kindName = findKind(source.kind).value_or(DeviceKind()).name,
            .address = formatSource(source),
            .time = QDateTime::currentDateTimeUtc(),
            .duration = seen.duration,
            .criteria = judge(seen, views, plan.limits, compared),
            .details = status.details,
            .readings = status.readings,
            .findings = seen.findings,
            .settings = settings,
            .comparison = compared ? compared->value_or(Comparison()) : Comparison(),
            .pictures = observer.pictures()};
}

} // namespace lidarscope
