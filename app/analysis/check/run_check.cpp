#include "app/analysis/check/run_check.h"

#include "app/analysis/check/observer.h"
#include "protocols/devices/address.h"
#include "protocols/devices/kinds.h"

#include <QPointer>

namespace lidarscope {
namespace {

constexpr auto checkStep = 100ms;
constexpr auto longestWaitForData = 10s;
/// The first moments after a start hold the tail of an old stream, or a motor that is not yet steady.
constexpr auto settlingTime = 500ms;

/// Deletes itself when it is done.
class CheckRun : public QObject
{
public:
    CheckRun(Adapter &adapter, CheckPlan plan, CheckPromise promise)
        : QObject(&adapter), m_adapter(&adapter), m_plan(std::move(plan)), m_promise(std::move(promise))
    {
        m_promise->start();
        m_promise->setProgressRange(0, 100);
        connect(&m_ticker, &QTimer::timeout, this, &CheckRun::tick);
        m_ticker.start(checkStep);
    }

    void start() { m_adapter->connectToDevice(then(&CheckRun::startDevice)); }

private:
    Completion then(void (CheckRun::*next)())
    {
        return [run = QPointer(this), next](const Result<Outcome> &result) {
            if (!run || !run->m_ticker.isActive())
                return;
            if (result)
                (run->*next)();
            else
                run->finish(result.error());
        };
    }

    void startDevice()
    {
        if (m_adapter->status().state == DeviceState::Streaming)
            awaitData();
        else
            m_adapter->startStreaming(then(&CheckRun::awaitData));
    }

    void awaitData()
    {
        m_observer.emplace(*m_adapter);
        connect(m_adapter, &Adapter::changed, this, [this] {
            if (!m_adapter->status().isConnected())
                finish(lossOfLink());
        });
    }

    Error lossOfLink() const
    {
        const Finding *finding = m_adapter->status().finding(u"connection"_s);
        return finding ? finding->message : Error{Text::tr("The device was disconnected during the check.")};
    }

    void tick()
    {
        if (m_promise->isCanceled()) {
            end();
        } else if (m_isWatching) {
            m_observer->advance(checkStep);
            const double share = m_observer->elapsed() / m_plan.duration;
            m_promise->setProgressValue(std::clamp(static_cast<int>(100 * share), 1, 100));
            if (share >= 1)
                finish({});
        } else if (m_observer && m_observer->hasMeasurements()) {
            m_settled += checkStep;
            m_isWatching = m_settled >= settlingTime;
            if (m_isWatching)
                m_observer.emplace(*m_adapter);
        } else if (m_observer && m_observer->elapsed() > longestWaitForData) {
            finish({});
        }
    }

    void finish(const std::optional<Error> &interruption)
    {
        if (!m_observer)
            m_observer.emplace(*m_adapter);
        Observation seen = m_observer->finish();
        seen.interruption = interruption;
        if (!m_isWatching)
            seen.duration = {};
        m_promise->addResult(reportOn(seen));
        end();
    }

    void end()
    {
        m_ticker.stop();
        m_adapter->disconnect(this);
        m_promise->finish();
        deleteLater();
    }

    CheckReport reportOn(const Observation &seen) const
    {
        const DeviceStatus &status = m_adapter->status();
        const DeviceKind kind = findKind(m_adapter->source().kind).value_or(DeviceKind());
        QList<Setting> settings = m_adapter->controls().settings;
        std::optional<Result<Comparison>> compared;
        if (m_plan.profile)
            compared = status.isConnected()
                           ? compareProfile(*m_plan.profile, kind.id, settings)
                           : failure(Text::tr("The device is not connected, so its settings are not known."));
        settings.removeIf(std::mem_fn(&Setting::secret));
        return {.kind = kind.id,
                .kindName = kind.name,
                .address = formatSource(m_adapter->source()),
                .time = QDateTime::currentDateTimeUtc(),
                .duration = seen.duration,
                .criteria = judge(seen, kind.views, m_plan.limits, compared),
                .details = status.details,
                .readings = status.readings,
                .findings = seen.findings,
                .settings = settings,
                .comparison = compared ? compared->value_or(Comparison()) : Comparison(),
                .pictures = m_observer->pictures()};
    }

    Adapter *m_adapter;
    CheckPlan m_plan;
    CheckPromise m_promise;
    QTimer m_ticker;
    /// A first one waits for data, and a second one does the watching.
    std::optional<Observer> m_observer;
    std::chrono::milliseconds m_settled{};
    bool m_isWatching = false;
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

void runCheck(Adapter &adapter, const CheckPlan &plan, CheckPromise promise)
{
    (new CheckRun(adapter, plan, std::move(promise)))->start();
}

} // namespace lidarscope
