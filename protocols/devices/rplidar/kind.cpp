#include "protocols/devices/rplidar/kind.h"

#include "protocols/devices/rplidar/compose.h"
#include "protocols/devices/rplidar/connection.h"
#include "protocols/devices/rplidar/emulator.h"
#include "protocols/devices/rplidar/probe.h"
#include "protocols/devices/rplidar/reply_framer.h"

#include <charconv>

namespace lidarscope::rplidar {
namespace {

/// Rounds a tie to even, as printf does and Qt does not, so that rows can be compared with the vendor's as text.
QByteArray fixedPoint(double value, int decimals)
{
    std::array<char, 32> text{};
    const auto result =
        std::to_chars(text.data(), text.data() + text.size(), value, std::chars_format::fixed, decimals);
    return {text.data(), result.ptr - text.data()};
}

SampleTable makeSampleTable()
{
    return {"angle_deg,distance_mm,quality,start_flag\n",
            [decoder = SampleDecoder()](const Packet &packet) mutable {
                QByteArray rows;
                if (packet.direction != Direction::FromDevice)
                    return rows;
                for (const Sample &sample : decoder.decode({packet.type, packet.bytes, packet.fault})) {
                    rows += fixedPoint(sample.angle * degreesPerSampleAngle, 6) + ',' +
                            fixedPoint(sample.distance / 4.0, 2) + ',' + QByteArray::number(sample.quality) +
                            (sample.startsRevolution ? ",1\n" : ",0\n");
                }
                return rows;
            }};
}

QString contextName(const Packet &packet)
{
    const bool isReply =
        packet.direction == Direction::FromDevice && !streamFormat(*packet.type) && packet.type != &textLine;
    return isReply ? QString::fromLatin1(packet.type->name) : QString();
}

} // namespace

DeviceKind deviceKind()
{
    return {
        .id = u"rplidar"_s,
        .name = u"RPLIDAR"_s,
        .description = Text::tr("Slamtec's spinning 2D laser scanners: the A, C, S and T series."),
        .views = {.scan = true},
        .baudRates = {baudRates.begin(), baudRates.end()},
        .network = {{Transport::Tcp, u"rplidar+tcp"_s, u"192.168.0.7"_s, 20108},
                    {Transport::Udp, u"rplidar+udp"_s, u"192.168.11.2"_s, 8089, u"_lidar._udp"_s}},
        .addressOptions = {{.key = u"mode"_s},
                           {.key = u"speed"_s, .type = Setting::Type::Integer, .minimum = 1, .maximum = 65535}},
        .emulatorOptions = RplidarEmulator::options(),
        .faults = emulatedFaults(),
        .makeFramers = makeFramers,
        .makeDecoder = newDecoder<RplidarDecoder>,
        .makeConnection = newConnection<RplidarConnection, RplidarDecoder>,
        .makeEmulator = [](const EmulatorSetup &setup) -> Result<std::unique_ptr<Emulator>> {
            if (!setup.dataPath.isEmpty())
                return failure(Text::tr(
                    "The RPLIDAR emulator scans only its generated building, and takes no data to play."));
            return std::make_unique<RplidarEmulator>(setup);
        },
        .makeSampleTable = makeSampleTable,
        .makeComposer = makeComposer,
        .contextName = contextName,
        .serialProbe = serialProbe(),
    };
}

} // namespace lidarscope::rplidar
