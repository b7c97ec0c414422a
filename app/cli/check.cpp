#include "app/analysis/check/check_recording.h"
#include "app/cli/commands.h"
#include "app/cli/device_run.h"
#include "app/cli/listing.h"
#include "app/cli/waiting.h"
#include "protocols/base/whole_file.h"

#include <QFileInfo>
#include <QFuture>

namespace lidarscope::cli {
namespace {

void printReport(const CheckReport &report, bool asJson)
{
    if (asJson) {
        printJson(report.toJson());
        return;
    }
    Listing listing;
    for (const Criterion &criterion : report.criteria)
        listing.add({}, {criterion.label, verdictName(criterion.verdict), criterion.explanation});
    listing.print(false);
    printLine(report.conclusion());
}

Result<CheckReport> checkDevice(DeviceRun &run, const CheckPlan &plan)
{
    const auto promise = std::make_shared<QPromise<Result<CheckReport>>>();
    QFuture<Result<CheckReport>> future = promise->future();
    tell(Text::tr("Watching the device for %1 s.").arg(plan.duration.count()));
    run.adapter().wantImages();
    runCheck(run.adapter(), plan, promise);
    const bool isDone = waitUntil([&] { return future.isFinished(); });
    if (!isDone)
        future.cancel();
    run.stop();
    if (!isDone)
        return failure(Text::tr("The check was cancelled, so there is no result."));
    return future.result();
}

Result<CheckReport> checkOpenFile(DeviceRun &run, const CheckPlan &plan, bool hasDuration)
{
    return asRecording(run.source()).and_then([&](recording::RecordingPlayer *player) {
        if (hasDuration)
            player->endAt(std::chrono::round<Player::Position>(plan.duration));
        return checkRecording(*player, plan, InterruptWatcher::wasInterrupted);
    });
}

Exit checkSource(DeviceRun &run, CheckPlan plan, const Arguments &arguments)
{
    Status ready;
    if (arguments.has(u"profile"_s))
        ready = plan.useProfile(arguments.value(u"profile"_s), run.kind().id);
    // A path that cannot be written is told before the wait, not after it.
    if (ready && arguments.has(u"report"_s))
        ready = OutputFile(arguments.value(u"report"_s)).status();
    if (!ready)
        return fault(ready.error());

    const auto checked =
        run.source().isLive() ? checkDevice(run, plan) : checkOpenFile(run, plan, arguments.has(u"duration"_s));
    if (!checked)
        return fault(checked.error());
    const CheckReport &report = *checked;
    printReport(report, arguments.has(u"json"_s));
    if (arguments.has(u"report"_s)) {
        if (const Status written = writeWholeFile(arguments.value(u"report"_s), toHtml(report).toUtf8()); !written)
            return fault(written.error());
    }
    return report.hasPassed() ? Exit::Done : Exit::Fault;
}

Exit runCheckCommand(const Arguments &arguments)
{
    const auto seconds = arguments.number(u"duration"_s, CheckPlan::shortest.count(), CheckPlan::longest.count());
    if (!seconds)
        return misuse(seconds.error());
    const QFileInfo report(arguments.value(u"report"_s));
    if (report.exists() && report == QFileInfo(arguments.value(u"profile"_s)))
        return misuse({Text::tr("The report would overwrite the profile.")});
    if (report.exists() && report == QFileInfo(arguments.words().first()))
        return misuse({Text::tr("%1 is the source, and would be overwritten.").arg(report.filePath())});
    CheckPlan plan;
    if (*seconds)
        plan.duration = std::chrono::duration<double>(**seconds);
    return DeviceRun::with(arguments.source(0), [&](DeviceRun &run) { return checkSource(run, plan, arguments); });
}

} // namespace

Command checkCommand()
{
    const QCommandLineOption report(u"report"_s, Text::tr("Also write a report, as one HTML file."), u"OUT"_s);
    const QCommandLineOption profile(u"profile"_s, Text::tr("Demand the settings and the limits of this profile."),
                                     u"PROFILE"_s);
    const QCommandLineOption duration(
        u"duration"_s,
        Text::tr("Watch a device for so many seconds, not %1, or judge only so much of a recording.")
            .arg(CheckPlan::usual.count()),
        u"S"_s);
    return {u"check"_s,
            {u"SOURCE [--json] [--report OUT.html] [--profile PROFILE.json] [--duration S]"_s},
            Text::tr("Watch a device for some seconds, or read its recording, and pass or fail it."),
            {{jsonOption(), report, profile, duration}},
            runCheckCommand};
}

} // namespace lidarscope::cli
