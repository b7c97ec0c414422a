#include "protocols/slambox/kind.h"

#include "protocols/slambox/adapter.h"
#include "protocols/slambox/compose.h"
#include "protocols/slambox/emulator.h"
#include "protocols/slambox/framer.h"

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
        .makeAdapter = [](AdapterSetup setup) { return std::make_unique<SlamboxAdapter>(std::move(setup)); },
        .makeEmulator = [](const EmulatorSetup &setup) -> Result<std::unique_ptr<Emulator>> {
            auto survey = makeSurvey(setup.dataPath);
            if (!survey)
                return failure(survey.error());
            return std::make_unique<SlamboxEmulator>(setup, std::move(*survey));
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
