#include "app/analysis/check/check_recording.h"

#include "app/analysis/check/observer.h"
#include "app/pipeline/open_source.h"
#include "app/pipeline/pipeline.h"
#include "app/pipeline/recorder.h"

#include <QEventLoop>
#include <QTimeZone>

namespace lidarscope {

namespace {

/// Goes by the recording's times, and does not blame the device for what the user or the disk did.
class RecordingObserver : public Observer
{
public:
    void setClock(Instant clock, Timestamp time) override
    {
        // Channels overlap by a little. More than that is a clock that was set back.
        const auto elapsed = m_clock ? clock - *m_clock : 0us;
        if (elapsed >= 0us || elapsed < -5s)
            m_clock = clock;
        if (elapsed > 0us)
            pass(elapsed, elapsed);
        if (!hasMeasurements())
            began = time;
    }

    void addEvent(const Event &event) override
    {
        using Kind = Event::Kind;
        const auto *finding = std::get_if<Finding>(&event.content);
        if (event.kind == Kind::Action || event.kind == Kind::Setting)
            suspend();
        else if (event.kind == Kind::Result || event.isState(DeviceState::Connecting))
            resume();
        else if (finding && finding->key == recordingGapKey)
            addGap(0);
        else if (finding && finding->key == connectionKey && !firstOutage)
            firstOutage = finding->message;
    }

    Timestamp began;
    std::optional<Error> firstOutage;

protected:
    bool countsEarlyTrouble() const override { return true; }

private:
    std::optional<Instant> m_clock;
};

void leaveOpen(CheckReport &report, const QString &key, const QString &reason)
{
    Criterion &criterion = *findByKey(report.criteria, key);
    criterion.verdict = Verdict::NotApplicable;
    criterion.explanation = reason;
}

} // namespace

Result<recording::RecordingPlayer *> asRecording(MeasurementSource &source)
{
    if (auto *player = qobject_cast<recording::RecordingPlayer *>(&source))
        return player;
    return failure(Text::tr("%1 is no recording or capture, and the check needs one of those or a device.")
                       .arg(source.source().location));
}

Result<CheckReport> checkRecording(recording::RecordingPlayer &player, const CheckPlan &plan,
                                   const std::function<bool()> &isCancelled)
{
    constexpr auto shortestWatch = 1s;
    RecordingObserver observer;
    Pipeline pipeline(player, observer);
    const Status read = readToEnd(player, isCancelled);
    pipeline.drain();
    if (!read)
        return failure(read.error());
    if (player.status().state != DeviceState::Ended)
        return failure(Text::tr("The check was cancelled, so there is no result."));

    Observation seen = observer.observation();
    seen.interruption = observer.firstOutage;
    if (seen.interruption)
        seen.findings.removeIf([](const Finding &finding) { return finding.key == connectionKey; });
    const bool isTooShort = observer.hasMeasurements() ? seen.duration < shortestWatch
                                                       : player.replayState().duration < CheckPlan::shortest;
    const bool showsTrouble = std::ranges::any_of(
        seen.findings, [](const Finding &finding) { return finding.severity != Severity::Note; });
    if (isTooShort && (observer.hasMeasurements() || !showsTrouble))
        return failure(Text::tr("%1 holds too little to judge the device by.").arg(player.source().location), {},
                       Text::tr("Record at least %1 s of measurements.").arg(CheckPlan::shortest.count()));
    CheckReport report = reportOn(observer, seen, plan);
    report.time = QDateTime::fromMSecsSinceEpoch(
        std::chrono::floor<std::chrono::milliseconds>(observer.began).time_since_epoch().count(),
        QTimeZone::utc());
    if (!player.hasEvents())
        leaveOpen(report, u"connection"_s,
                  Text::tr("This file does not tell whether the device stayed connected."));
    if (plan.profile)
        leaveOpen(report, u"profile"_s, Text::tr("A recording does not hold all of a device's settings."));
    return report;
}

void checkFile(const Source &file, const CheckPlan &plan, const CheckPromise &promise)
{
    promise->start();
    promise->setProgressRange(0, 100);
    // A thread of a pool has no event dispatcher until a loop is made on it.
    const QEventLoop loop;
    promise->addResult(openSource(file).and_then([&](const SourcePtr &source) {
        return asRecording(*source).and_then([&](recording::RecordingPlayer *player) {
            return checkRecording(*player, plan, [&] {
                promise->setProgressValue(std::max(player->percentRead(), 1));
                return promise->isCanceled();
            });
        });
    }));
    promise->finish();
}

} // namespace lidarscope
