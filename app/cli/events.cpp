#include "app/cli/commands.h"
#include "app/cli/printer.h"
#include "app/cli/waiting.h"
#include "protocols/files/player.h"

namespace lidarscope::cli {

namespace {

class EventPrinter : public Printer
{
public:
    EventPrinter() : Printer({.status = true}) {}

    void addEvent(const Event &event) override { printJson(event.toJson()); }
};

/// Unlike other commands, it goes on when the device cannot be reached, since that is an event too.
Status watchEvents(MeasurementSource &source, std::optional<double> seconds, const Printer &printer)
{
    const auto duration = std::chrono::round<Player::Position>(std::chrono::duration<double>(seconds.value_or(0)));
    if (auto *player = qobject_cast<Player *>(&source); player && seconds)
        player->endAt(duration);
    if (!source.isLive())
        return readToEnd(source, [&] { return printer.hasFailed() || InterruptWatcher::wasInterrupted(); });
    source.start();
    const Instant end = steadyNow() + duration;
    waitUntil([&] { return printer.hasFailed() || (seconds && steadyNow() >= end); });
    if (const Finding *problem = source.status().finding(connectionKey))
        return failure(problem->message);
    return {};
}

Exit runEvents(const Arguments &arguments)
{
    const auto duration = durationOf(arguments);
    if (!duration)
        return misuse(duration.error());
    return DeviceRun::with(arguments.source(0), [&](DeviceRun &run) {
        EventPrinter printer;
        return printer.printWhile(run, [&] { return watchEvents(run.source(), *duration, printer); });
    });
}

} // namespace

Command eventsCommand()
{
    const QCommandLineOption duration(
        u"duration"_s, Text::tr("Watch a device for so many seconds, or read only so much of a recording."),
        u"S"_s);
    return {u"events"_s,
            {u"SOURCE [--duration S]"_s},
            Text::tr("Print states, findings, changed settings and actions as lines of JSON."),
            {{duration, protocolOption()}},
            runEvents};
}

} // namespace lidarscope::cli
