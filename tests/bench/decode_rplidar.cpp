// Scans of the generated building, from a dump on the disk to revolutions, as `lidarscope-cli info` reads it.
#include "app/pipeline/open_source.h"
#include "protocols/devices/common/emulation/building.h"
#include "protocols/devices/rplidar/stream_encoder.h"
#include "tests/bench/benchmarks.h"
#include "tests/bench/decode_plain_rplidar.h"
#include "tests/bench/timing.h"
#include "tests/support/scratch_folder.h"

#include <random>

namespace lidarscope::bench {
namespace {

using rplidar::ReplyType;
using rplidar::Sample;

struct SampleStream
{
    ReplyType type;
    QByteArray descriptor;
    QByteArray packets;
    /// What the decoders should report, in quarter millimetres.
    std::vector<quint32> distances;
};

/// The ranges are noisy and one in ten is missing, so that no branch predictor learns them.
SampleStream scanBuilding(ReplyType type, double degreesPerSample)
{
    constexpr std::size_t samples = 1'000'000;
    constexpr double farthest = 16;
    const Scene building = makeBuilding();
    const Vec3 sensor = surveyorPose(0, 0.5).position;
    std::array<std::optional<Hit>, 1440> hits;
    for (std::size_t index = 0; index < hits.size(); ++index) {
        const double angle = 2 * pi * static_cast<double>(index) / hits.size();
        hits[index] = building.cast(sensor, {std::cos(angle), -std::sin(angle), 0});
    }

    SampleStream stream{type};
    std::mt19937 random(1);
    const rplidar::StreamFormat &format = *rplidar::streamFormat(type);
    rplidar::StreamEncoder encoder(format, [&](double angle) {
        const auto &hit = hits[static_cast<std::size_t>(angle / 360 * hits.size()) % hits.size()];
        rplidar::Echo echo;
        if (hit && hit->distance < farthest && random() % 10 != 0)
            echo = {static_cast<int>(hit->distance * 1000) + static_cast<int>(random() % 20),
                    static_cast<quint8>(hit->surface.reflectivity)};
        stream.distances.push_back(echo.millimetres * 4);
        return echo;
    });
    stream.descriptor = encoder.descriptor();
    while (stream.distances.size() < samples)
        stream.packets += encoder.nextPacket(degreesPerSample);
    // The last capsule has no successor to give it angles.
    if (format.isCapsule())
        stream.distances.resize(stream.distances.size() - encoder.samplesPerPacket());
    return stream;
}

void decodeFile(const QString &path, const std::function<void(const ScanPtr &)> &take)
{
    const SourcePtr file = openSource({.kind = u"rplidar"_s, .location = path}).value();
    QObject::connect(file.get(), &MeasurementSource::scanReady, take);
    std::ignore = readToEnd(*file);
}

template <typename Take>
void decodePlainly(const SampleStream &stream, const Take &take)
{
    PlainRplidarDecoder(stream.type, take).feed(stream.packets);
}

bool isSame(const ScanSample &ours, const Sample &plain)
{
    return ours.angle == static_cast<float>(radians(-plain.angle * rplidar::degreesPerSampleAngle)) &&
           ours.range == static_cast<float>(plain.distance / 4000.0) &&
           ours.intensity == static_cast<float>(plain.quality);
}

Result<Measurement> measureSamples(ReplyType type, double degreesPerSample)
{
    constexpr int repeats = 25;
    const SampleStream stream = scanBuilding(type, degreesPerSample);
    const testing::ScratchFolder folder;
    const QString path = folder.save(u"dump.bin"_s, stream.descriptor + stream.packets);

    std::vector<ScanSample> decoded;
    std::vector<Sample> plain;
    decodeFile(path, [&](const ScanPtr &scan) { std::ranges::copy(scan->samples, std::back_inserter(decoded)); });
    decodePlainly(stream,
                  [&](std::span<const Sample> some) { std::ranges::copy(some, std::back_inserter(plain)); });
    if (!std::ranges::equal(plain, stream.distances, {}, &Sample::distance))
        return failure(u"The distances that were decoded are not those that were sent."_s);
    if (!std::ranges::equal(decoded, plain, isSame))
        return failure(u"The two decoders disagree."_s);

    std::size_t count = 0;
    std::size_t plainCount = 0;
    const BestTimes best = bestOf(
        repeats, [&] { decodeFile(path, [&](const ScanPtr &scan) { count += scan->samples.size(); }); },
        [&] { decodePlainly(stream, [&](std::span<const Sample> some) { plainCount += some.size(); }); });
    if (count != plainCount)
        return failure(u"The two decoders disagree in a timed run."_s);
    const double millions = static_cast<double>(decoded.size()) / 1e6;
    return Measurement{millions / best.value, millions / best.baseline, u"million samples/s"_s};
}

} // namespace

Result<Measurement> decodeRplidarStandard()
{
    return measureSamples(ReplyType::Standard, 0.99);
}

Result<Measurement> decodeRplidarExpress()
{
    return measureSamples(ReplyType::Express, 0.495);
}

Result<Measurement> decodeRplidarDense()
{
    return measureSamples(ReplyType::Dense, 0.113);
}

} // namespace lidarscope::bench
