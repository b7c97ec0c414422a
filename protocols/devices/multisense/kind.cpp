#include "protocols/devices/multisense/kind.h"

#include "protocols/devices/multisense/compose.h"
#include "protocols/devices/multisense/connection.h"
#include "protocols/devices/multisense/emulator.h"
#include "protocols/devices/multisense/framer.h"
#include "protocols/devices/multisense/packet_types.h"

namespace lidarscope::multisense {
namespace {

QString contextName(const Packet &packet)
{
    const auto message =
        packet.direction == Direction::FromDevice ? messageIn(*packet.type, packet.bytes) : std::nullopt;
    const bool describesUnit = message && !isMeasurement(message->topic()) && message->topic() != Topic::Ack;
    return describesUnit ? QString::fromLatin1(packet.type->name) : QString();
}

} // namespace

DeviceKind deviceKind()
{
    const QList<Setting> emulatorOptions = MultisenseEmulator::options();
    return {
        .id = u"multisense"_s,
        .name = u"MultiSense-SL"_s,
        .description = Text::tr("Carnegie Robotics' stereo camera with a lidar on a spindle."),
        .views = {.scan = true, .cloud = true, .images = true},
        .network = {{.scheme = u"multisense"_s, .defaultHost = u"10.66.171.21"_s, .findsPort = true}},
        .addressOptions = {*findByKey(emulatorOptions, u"dialect"_s), camerasOption()},
        .emulatorOptions = emulatorOptions,
        .demoOptions = {{camerasOption().key, u"all"_s}},
        .faults = MultisenseEmulator::knownFaults(),
        .makeFramers = makeFramers,
        .makeDecoder = newDecoder<MultisenseDecoder>,
        .makeConnection = newConnection<MultisenseConnection, MultisenseDecoder>,
        .makeEmulator = [](const EmulatorSetup &setup) -> Result<std::unique_ptr<Emulator>> {
            if (setup.dataPath.isEmpty())
                return std::make_unique<MultisenseEmulator>(setup, Stage::building());
            auto picture = loadStereo(setup.dataPath, setup.options);
            if (!picture)
                return failure(picture.error());
            return std::make_unique<MultisenseEmulator>(setup, Stage::building(), std::move(*picture));
        },
        .makeComposer = makeComposer,
        .contextName = contextName,
    };
}

} // namespace lidarscope::multisense
