#include "protocols/devices/slambox/kind.h"

#include "protocols/devices/slambox/compose.h"
#include "protocols/devices/slambox/connection.h"
#include "protocols/devices/slambox/emulator.h"
#include "protocols/devices/slambox/framer.h"

namespace lidarscope::slambox {
namespace {

QList<SerialProbe::Query> wakeAndPing(int baudRate)
{
    return {{wakeUpBaudRate, frame(Mode::Ping)}, {baudRate, frame(Mode::Ping)}};
}

bool holdsDeviceFrame(const QByteArray &heard)
{
    // A port that echoes the ping is no device.
    return std::ranges::any_of(packetsIn(heard, makeFramers(), Direction::FromDevice), [](const Packet &each) {
        return each.ok() && modeOfFrame(each.bytes) != Mode::Ping;
    });
}

} // namespace

DeviceKind deviceKind()
{
    return {
        .id = u"slambox"_s,
        .name = u"SLAMBOX"_s,
        .description = Text::tr("J.MARPLE's SLAM computer, which streams odometry and 3D point clouds."),
        .views = {.cloud = true},
        .baudRates = baudRates(),
        .network = {{Transport::Udp, u"slambox"_s, u"192.168.101.101"_s, defaultPort}},
        .emulatorOptions = SlamboxEmulator::options(),
        .faults = SlamboxEmulator::knownFaults(),
        .makeFramers = makeFramers,
        .makeDecoder = newDecoder<SlamboxDecoder>,
        .makeConnection = newConnection<SlamboxConnection, SlamboxDecoder>,
        .makeEmulator = [](const EmulatorSetup &setup) -> Result<std::unique_ptr<Emulator>> {
            auto sequence = makeScanSequence(setup.dataPath);
            if (!sequence)
                return failure(sequence.error());
            return std::make_unique<SlamboxEmulator>(setup, std::move(*sequence));
        },
        .makeComposer = makeComposer,
        .contextName =
            [](const Packet &packet) {
                const bool isSetting = packet.direction == Direction::FromDevice && packet.type != &textLine &&
                                       sectionOf(modeOfFrame(packet.bytes), Verb::Response);
                return isSetting ? QString::fromLatin1(packet.type->name) : QString();
            },
        .serialProbe = SerialProbe{defaultBaudRate, wakeAndPing, holdsDeviceFrame},
    };
}

} // namespace lidarscope::slambox
