#include "app/cli/commands.h"
#include "app/cli/device_run.h"
#include "protocols/files/captures/recorder.h"

namespace lidarscope::cli {
namespace {

Exit recordTraffic(DeviceRun &run, const QString &path, std::optional<double> duration)
{
    using namespace recording;
    // The file is made only once the device answers, so that a wrong address costs no earlier recording.
    PacketLog handshake;
    const auto keeping = QObject::connect(&run.adapter(), &Adapter::packetSeen,
                                          [&](const Packet &packet) { handshake.append(packet); });
    const Status connected = run.connectLive();
    QObject::disconnect(keeping);
    if (!connected)
        return fault(connected.error());
    const auto started = Recorder::start(path, Preamble::of(run.adapter(), run.kind()));
    if (!started)
        return fault(started.error());
    Recorder &recorder = **started;
    for (const Packet &packet : handshake.packets())
        recorder.add(packet);
    QObject::connect(&run.adapter(), &Adapter::packetSeen, &recorder, &Recorder::add);

    if (!duration)
        tell(Text::tr("Recording until Ctrl-C."));
    const Status read = run.read(duration, [&] { return !recorder.isRunning(); });
    if (const Status finished = recorder.finish(); !finished)
        return fault(finished.error());
    tell(Text::tr("Wrote %1 to %2.").arg(QLocale().formattedDataSize(recorder.bytesWritten()), path));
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
    return DeviceRun::to(arguments.source(0), [&](DeviceRun &run) { return recordTraffic(run, path, *duration); });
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
