#include "protocols/devices/feima/kind.h"

#include "protocols/devices/feima/compose.h"
#include "protocols/devices/feima/connection.h"
#include "protocols/devices/feima/emulator.h"

namespace lidarscope::feima {
namespace {

QString contextName(const Packet &packet)
{
    if (packet.type == &rpcRequestType)
        return readRpcRequest(packet.bytes).path;
    if (packet.type == &httpRequestType)
        return readHttpRequest(packet.bytes).path;
    return packet.type == &rpcReplyType || packet.type == &httpReplyType ? u"reply"_s : QString();
}

} // namespace

DeviceKind deviceKind()
{
    QList<Setting> portOptions;
    for (const StreamPort &port : streamPorts)
        portOptions.append({.key = port.option,
                            .label = Text::tr("Port: %1").arg(port.label.text()),
                            .type = Setting::Type::Integer,
                            .value = int{port.usual},
                            .minimum = 1,
                            .maximum = 65535});
    return {
        .id = u"feima"_s,
        .name = u"Feima"_s,
        .description =
            Text::tr("Feima's handheld SLAM scanners, which run survey jobs and stream a coloured map."),
        .views = {.cloud = true},
        .network = {{Transport::Tcp, u"feima"_s, u"10.201.126.1"_s, controlPort, u"_slam._tcp"_s}},
        .addressOptions = portOptions,
        .emulatorOptions = FeimaEmulator::options(),
        .faults = FeimaEmulator::knownFaults(),
        .makeFramers = [] { return makeStreamFramers(Stream::Version2); },
        .makeDecoder = newDecoder<FeimaDecoder>,
        .makeConnection = newConnection<FeimaConnection, FeimaDecoder>,
        .makeEmulator = [](const EmulatorSetup &setup) -> Result<std::unique_ptr<Emulator>> {
            auto sequence = makeScanSequence(setup.dataPath);
            if (!sequence)
                return failure(sequence.error());
            return std::make_unique<FeimaEmulator>(setup, std::move(*sequence));
        },
        .makeComposer = makeComposer,
        .contextName = contextName,
        .webChannels = WebChannels{.http = httpChannel, .webSocket = socketChannel},
    };
}

} // namespace lidarscope::feima
