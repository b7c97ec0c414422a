// Scans of the generated building, from the bytes of each read to samples.
#include "protocols/devices/common/emulation/building.h"
#include "protocols/devices/rplidar/reply_framer.h"
#include "protocols/devices/rplidar/stream_encoder.h"
#include "tests/bench/benchmarks.h"
#include "tests/bench/decode_plain_rplidar.h"
#include "tests/bench/timing.h"

#include <numeric>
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

template <typename Feed>
void feedInReads(QByteArrayView bytes, const Feed &feed)
{
    constexpr qsizetype readSize = 4096;
    for (qsizetype at = 0; at < bytes.size(); at += readSize)
        feed(bytes.sliced(at, std::min(readSize, bytes.size() - at)));
}

template <typename Take>
void decodeWithProduct(const SampleStream &stream, const Take &take)
{
    rplidar::ReplyFramer framer;
    rplidar::SampleDecoder decoder;
    const FrameSink sink = [&](const Frame &frame) { take(decoder.decode(frame)); };
    framer.feed(stream.descriptor, sink);
    feedInReads(stream.packets, [&](QByteArrayView read) { framer.feed(read, sink); });
    framer.flush(sink);
}

template <typename Take>
void decodePlainly(const SampleStream &stream, const Take &take)
{
    PlainRplidarDecoder decoder(stream.type, take);
    feedInReads(stream.packets, [&](QByteArrayView read) { decoder.feed(read); });
}

quint64 bitsOf(const Sample &sample)
{
    return std::bit_cast<quint64>(sample);
}

Result<Measurement> measureSamples(ReplyType type, double degreesPerSample)
{
    constexpr int repeats = 25;
    const SampleStream stream = scanBuilding(type, degreesPerSample);

    const auto keepIn = [](std::vector<Sample> &all) {
        return [&all](std::span<const Sample> samples) { all.insert(all.end(), samples.begin(), samples.end()); };
    };
    std::vector<Sample> decoded;
    std::vector<Sample> plain;
    decodeWithProduct(stream, keepIn(decoded));
    decodePlainly(stream, keepIn(plain));
    if (!std::ranges::equal(decoded, stream.distances, {}, &Sample::distance))
        return failure(u"The distances that were decoded are not those that were sent."_s);
    if (!std::ranges::equal(decoded, plain, {}, bitsOf, bitsOf))
        return failure(u"The two decoders disagree."_s);

    const auto sumIn = [](quint64 &sum) {
        return [&sum](std::span<const Sample> samples) {
            sum += std::transform_reduce(samples.begin(), samples.end(), quint64{0}, std::plus(), bitsOf);
        };
    };
    quint64 sum = 0;
    quint64 plainSum = 0;
    const BestTimes best = bestOf(
        repeats, [&] { decodeWithProduct(stream, sumIn(sum)); }, [&] { decodePlainly(stream, sumIn(plainSum)); });
    if (sum != plainSum)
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
