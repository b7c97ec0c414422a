#include "app/cli/commands.h"
#include "app/cli/device_run.h"
#include "app/cli/waiting.h"
#include "app/pipeline/recorder.h"

namespace lidarscope::cli {
namespace {

Exit recordTraffic(DeviceRun &run, const QString &path, std::optional<double> duration)
{
    // The file is made only once the device answers, so that a wrong address costs no earlier recording.
    const auto handshake = std::make_shared<PacketLog>();
    const auto keeping = QObject::connect(&run.source(), &MeasurementSource::packetSeen,
                                          [&](const Packet &packet) { handshake->append(packet); });
    const Status connected = run.connectLive();
    QObject::disconnect(keeping);
    if (!connected)
        return fault(connected.error());

    std::optional<RecordingState> state;
    QObject mainThread;
    std::optional<Recorder> recorder(std::in_place, run.adapter(), run.kind(), [&](const RecordingState &latest) {
        QMetaObject::invokeMethod(&mainThread, [&state, latest] { state = latest; });
    });
    recorder->start(path, handshake);
    Status read = failure(Text::tr("Interrupted."));
    if (waitUntil([&] { return state.has_value(); }) && state->isRunning) {
        if (!duration)
            tell(Text::tr("Recording until Ctrl-C."));
        read = run.read(duration, [&] { return !state->isRunning; });
    }
    run.stop();
    recorder.reset();
    QCoreApplication::sendPostedEvents(&mainThread);

    if (state->error)
        return fault(*state->error);
    tell(Text::tr("Wrote %1 to %2.").arg(QLocale().formattedDataSize(state->bytes), path));
    if (state->dropped > 0)
        return fault(tooSlowForRecording(state->dropped));
    return read ? Exit::Done : fault(read.error());
}

Exit runRecord(const Arguments &arguments)
{
    const QString path = arguments.value(u"output"_s);
    if (path.isEmpty())
        return misuse({Text::tr("Name the file to write with -o.")});
    const auto duration = durationOf(arguments);
    if (!duration)
        return misuse(duration.error());
    return DeviceRun::with(arguments.source(0),
                           [&](DeviceRun &run) { return recordTraffic(run, path, *duration); });
}

} // namespace

Command recordCommand()
{
    const QCommandLineOption output({u"o"_s, u"output"_s}, Text::tr("The pcapng file to write."), u"OUT"_s);
    return {u"record"_s,
            {u"SOURCE -o OUT.pcapng [--duration S]"_s},
            Text::tr("Start a device and record its traffic, both ways."),
            {{output, durationOption()}},
            runRecord};
}

} // namespace lidarscope::cli
