// A walk through the generated building, from the bytes of each read to the clouds and packets that a tab gets.
#include "protocols/devices/common/emulation/scan_sequence.h"
#include "protocols/devices/feima/records.h"
#include "protocols/devices/kinds.h"
#include "protocols/devices/slambox/cloud_message.h"
#include "protocols/devices/slambox/frames.h"
#include "protocols/model/placement.h"
#include "tests/bench/benchmarks.h"
#include "tests/bench/timing.h"

#include <zlib.h>

namespace lidarscope::bench {
namespace {

constexpr int cloudRepeats = 15;
constexpr qsizetype largestRead = 1 << 16;
constexpr quint32 bytesInPoint = 16;
/// 64 MB, which is more than a processor's caches hold.
constexpr std::size_t rawPoints = 4'000'000;
constexpr std::size_t compressedPoints = 400'000;

struct CloudStream
{
    QString kind;
    /// What the decoder should report.
    std::vector<CloudPtr> scans;
    std::size_t points = 0;
    QList<QByteArray> reads;
};

/// Scans of 20,000 rays, as a Livox MID-360 takes them, with only those attributes that the wire can carry.
Result<CloudStream> walkFor(const QString &kind, std::size_t points, bool coloured)
{
    constexpr std::size_t differentScans = 20;
    const auto sequence = makeScanSequence({});
    if (!sequence)
        return failure(sequence.error());
    CloudStream stream{kind};
    while (stream.points < points) {
        if (stream.scans.size() >= differentScans) {
            stream.scans.push_back(stream.scans[stream.scans.size() - differentScans]);
        } else if (const auto scan = (*sequence)->next(20'000)) {
            const CloudPtr placed = placeInWorld(scan->cloud, Placement::ByPose);
            auto cloud = std::make_shared<CloudFrame>(CloudFrame{.attributes = {true, coloured}});
            for (const CloudPoint &point : placed->points)
                cloud->add(placed->origin + point.offset(), toChannel(point.intensity),
                           coloured ? point.colour : Rgb());
            stream.scans.push_back(cloud);
        } else {
            return failure(scan.error());
        }
        stream.points += stream.scans.back()->points.size();
    }
    return stream;
}

/// Each read is one datagram, with one frame of up to 2,000 points.
CloudStream asSlambox(CloudStream stream, bool compressed)
{
    constexpr qsizetype pieceSize = 2000 * bytesInPoint;
    constexpr quint8 float32 = 7;
    slambox::CloudBody body{.frameId = u"camera_init"_s,
                            .fields = {{u"x"_s, 0, float32},
                                       {u"y"_s, 4, float32},
                                       {u"z"_s, 8, float32},
                                       {u"intensity"_s, 12, float32}},
                            .pointStep = bytesInPoint};
    const auto send = [&](QByteArrayView data) {
        body.data = data;
        body.rowStep = static_cast<quint32>(data.size());
        body.width = body.rowStep / bytesInPoint;
        stream.reads += slambox::frame(slambox::Mode::PointCloud, slambox::cloudPayload(body, compressed));
    };
    quint32 seconds = 0;
    for (const CloudPtr &scan : stream.scans) {
        QByteArray data;
        for (const CloudPoint &point : scan->points) {
            for (const float value : {point.x, point.y, point.z, point.intensity})
                appendNumber(data, value);
        }
        for (qsizetype at = 0; at < data.size(); at += pieceSize)
            send(QByteArrayView(data).sliced(at, std::min(pieceSize, data.size() - at)));
        body.stamp = {++seconds, 0};
    }
    // Only the next timestamp ends a scan.
    send({});
    return stream;
}

/// Version 2 records, cut into reads without regard to where they end.
CloudStream asFeima(CloudStream stream)
{
    QByteArray bytes;
    quint32 id = 0;
    for (const CloudPtr &scan : stream.scans) {
        ++id;
        bytes += feima::frameRecord(feima::PoseRecord::of(id, id * 0.1, {}), *scan);
    }
    for (qsizetype at = 0; at < bytes.size(); at += largestRead)
        stream.reads += bytes.mid(at, largestRead);
    return stream;
}

void decodeStream(const DeviceKind &kind, const CloudStream &stream,
                  const std::function<void(const CloudPtr &)> &take)
{
    MeasurementSource source({.kind = kind.id});
    const auto decoder = kind.makeDecoder(source);
    QObject::connect(&source, &MeasurementSource::cloudReady, take);
    // Packets are copied only for someone who takes them, as the inspector does.
    QObject::connect(&source, &MeasurementSource::packetSeen, [](const Packet &) {});
    const Timestamp time = now();
    for (const QByteArray &read : stream.reads)
        decoder->feed(0, Direction::FromDevice, read, time);
}

bool arrivesIntact(const DeviceKind &kind, const CloudStream &stream)
{
    const auto isSame = [](const CloudPoint &a, const CloudPoint &b) {
        return a.offset() == b.offset() && a.intensity == b.intensity && a.colour == b.colour;
    };
    std::size_t scans = 0;
    bool intact = true;
    decodeStream(kind, stream, [&](const CloudPtr &cloud) {
        intact = intact && scans < stream.scans.size() && cloud->origin == stream.scans[scans]->origin &&
                 std::ranges::equal(cloud->points, stream.scans[scans]->points, isSame);
        ++scans;
    });
    return intact && scans == stream.scans.size();
}

/// Takes one read and a buffer that stays in the cache. Returns how many bytes it has put there.
using ReadBaseline = std::function<qsizetype(const QByteArray &, QByteArray &)>;

Result<Measurement> measureClouds(const CloudStream &stream, const ReadBaseline &baseline)
{
    const auto kind = findKind(stream.kind);
    if (!kind)
        return failure(kind.error());
    if (!arrivesIntact(*kind, stream))
        return failure(u"The points that were decoded are not those that were sent."_s);

    QByteArray buffer(largestRead, '\0');
    std::size_t decoded = 0;
    std::size_t baselineBytes = 0;
    const BestTimes best = bestOf(
        cloudRepeats,
        [&] { decodeStream(*kind, stream, [&](const CloudPtr &cloud) { decoded += cloud->points.size(); }); },
        [&] {
            for (const QByteArray &read : stream.reads)
                baselineBytes += baseline(read, buffer);
        });
    if (decoded != stream.points * cloudRepeats || baselineBytes < decoded * bytesInPoint)
        return failure(u"A timed run left points out."_s);
    const double millions = static_cast<double>(stream.points) / 1e6;
    return Measurement{millions / best.value, millions / best.baseline, u"million points/s"_s,
                       u"%1 points in %2 reads"_s.arg(stream.points).arg(stream.reads.size())};
}

qsizetype copyRead(const QByteArray &read, QByteArray &buffer)
{
    std::memcpy(buffer.data(), read.constData(), read.size());
    return read.size();
}

Result<Measurement> measureAgainstCopying(const CloudStream &stream)
{
    return measureClouds(stream, copyRead);
}

/// One inflater serves all frames, so that the baseline pays for nothing but inflating.
Result<Measurement> measureAgainstInflating(const CloudStream &stream)
{
    z_stream inflater{};
    if (inflateInit(&inflater) != Z_OK)
        return failure(u"zlib could not start."_s);
    const auto release = qScopeGuard([&] { inflateEnd(&inflater); });
    return measureClouds(stream, [&](const QByteArray &read, QByteArray &buffer) {
        constexpr qsizetype flagAndLength = 5;
        const QByteArrayView deflated = slambox::payloadOf(read).sliced(flagAndLength);
        inflateReset(&inflater);
        inflater.next_in = const_cast<Bytef *>(unsignedData(deflated));
        inflater.avail_in = static_cast<uInt>(deflated.size());
        inflater.next_out = reinterpret_cast<Bytef *>(buffer.data());
        inflater.avail_out = static_cast<uInt>(buffer.size());
        return inflate(&inflater, Z_FINISH) == Z_STREAM_END ? static_cast<qsizetype>(inflater.total_out) : 0;
    });
}

} // namespace

Result<Measurement> decodeSlamboxZlib()
{
    return walkFor(u"slambox"_s, compressedPoints, false).and_then([](const CloudStream &walk) {
        return measureAgainstInflating(asSlambox(walk, true));
    });
}

Result<Measurement> decodeSlambox()
{
    return walkFor(u"slambox"_s, rawPoints, false).and_then([](const CloudStream &walk) {
        return measureAgainstCopying(asSlambox(walk, false));
    });
}

Result<Measurement> decodeFeima()
{
    return walkFor(u"feima"_s, rawPoints, true).map(asFeima).and_then(measureAgainstCopying);
}

} // namespace lidarscope::bench
