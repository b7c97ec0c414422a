#include "protocols/devices/feima/records.h"

#include "protocols/model/point_origin.h"

namespace lidarscope::feima {
namespace {

constexpr FieldSpec idField{"id", Label::tr("Id")};
constexpr FieldSpec timeField{"timestamp", Label::tr("Time of week"), "s"};
constexpr FieldSpec positionField{"position", Label::tr("Position"), "m"};
constexpr FieldSpec orientationField{"orientation", Label::tr("Orientation (x, y, z, w)")};

void pad(Wire &wire, Packing packing)
{
    if (packing == Packing::Packed)
        return;
    QByteArrayView padding("\0\0\0\0", 4);
    wire.bulk({"padding", Label::tr("Padding")}, padding, 4);
}

/// What lies between the header and the delimiter, or the end of a damaged record.
qsizetype bodySize(const Wire &wire)
{
    return std::max<qsizetype>(wire.remaining() - (wire.input().endsWith(delimiter) ? delimiter.size() : 0), 0);
}

void dissectDelimiter(Wire &wire)
{
    if (wire.input().endsWith(delimiter))
        wire.note({"delimiter", Label::tr("Delimiter")}, QString::fromLatin1(delimiter),
                  {wire.input().size() - delimiter.size(), delimiter.size()});
}

void dissectPoint(Wire &wire, bool coloured)
{
    float coordinate = 0;
    quint8 byte = 0;
    wire.number({"x", Label::tr("x"), "m"}, coordinate);
    wire.number({"y", Label::tr("y"), "m"}, coordinate);
    wire.number({"z", Label::tr("z"), "m"}, coordinate);
    if (!coloured)
        return;
    wire.number({"intensity", Label::tr("Intensity")}, byte);
    wire.number({"red", Label::tr("Red")}, byte);
    wire.number({"green", Label::tr("Green")}, byte);
    wire.number({"blue", Label::tr("Blue")}, byte);
}

void dissectPoints(Wire &wire, qsizetype pointSize)
{
    constexpr qsizetype mostPointsListed = 2000;
    if (!wire.ok())
        return;
    const qsizetype count = bodySize(wire) / pointSize;
    wire.note({"point_count", Label::tr("Points")}, count, {wire.position(), count * pointSize});
    if (wire.wantsSamples()) {
        const Label label = count > mostPointsListed ? Label::tr("First points") : Label::tr("Each point");
        wire.list({"points", label}, [&] {
            for (qsizetype index = 0; index < std::min(count, mostPointsListed); ++index)
                wire.group({}, [&] { dissectPoint(wire, pointSize == colouredPointSize); });
        });
    }
    dissectDelimiter(wire);
}

void dissectFrame(Wire &wire)
{
    dissectAs<FrameHeader>(wire);
    dissectPoints(wire, colouredPointSize);
}

template <Packing packing>
void dissectCloud(Wire &wire)
{
    CloudHeader().layout(wire, packing);
    dissectPoints(wire, plainPointSize);
}

template <Packing packing>
void dissectPoses(Wire &wire)
{
    wire.list({"poses", Label::tr("Poses")}, [&] {
        for (qsizetype left = bodySize(wire) / poseSize(packing); left > 0; --left)
            wire.group({}, [&] { PoseRecord().layout(wire, packing); });
    });
    dissectDelimiter(wire);
}

QString cloudSummary(const CloudHeader &header, qsizetype pointSize)
{
    return Text::tr("Scan %1, %n point(s)", nullptr, static_cast<int>(header.payloadLength / pointSize))
        .arg(header.id);
}

QString summariseFrame(QByteArrayView bytes)
{
    return cloudSummary(decode<FrameHeader>(bytes).value_or(FrameHeader()).cloud, colouredPointSize);
}

template <Packing packing>
QString summariseCloud(QByteArrayView bytes)
{
    return cloudSummary(readCloudHeader(bytes, packing), plainPointSize);
}

template <Packing packing>
QString summarisePoses(QByteArrayView bytes)
{
    const PoseRecord pose = readPose(bytes, packing);
    return Text::tr("Pose %1 at %2, %3, %4 m")
        .arg(pose.id)
        .arg(pose.position[0], 0, 'f', 2)
        .arg(pose.position[1], 0, 'f', 2)
        .arg(pose.position[2], 0, 'f', 2);
}

CloudFrame pointsIn(QByteArrayView bytes, qsizetype start, qsizetype pointSize)
{
    PointRecords layout{.stride = pointSize, .position = {{{0}, {4}, {8}}}};
    if (pointSize == colouredPointSize) {
        layout.intensity = {12, ScalarType::UInt8};
        layout.colour = {{{13, ScalarType::UInt8}, {14, ScalarType::UInt8}, {15, ScalarType::UInt8}}};
    }
    CloudFrame cloud;
    cloud.points.reserve(bytes.size() / pointSize);
    cloud.pieces = {{.pointSize = pointSize}};
    appendWithOffsets(layout, bytes.sliced(start), start, cloud);
    return cloud;
}

void appendPoints(QByteArray &bytes, const CloudFrame &cloud, qsizetype pointSize)
{
    bytes.reserve(bytes.size() + std::ssize(cloud.points) * pointSize + delimiter.size());
    for (const CloudPoint &point : cloud.points) {
        const Vec3 position = cloud.origin + point.offset();
        for (const double coordinate : {position.x, position.y, position.z})
            appendNumber(bytes, static_cast<float>(coordinate));
        if (pointSize != colouredPointSize)
            continue;
        const quint8 intensity = toChannel(point.intensity);
        const Rgb colour = cloud.attributes.colour ? point.colour : Rgb{intensity, intensity, intensity};
        for (const quint8 byte : {intensity, colour.red, colour.green, colour.blue})
            bytes.append(static_cast<char>(byte));
    }
}

quint32 payloadLengthOf(const CloudFrame &cloud, qsizetype pointSize)
{
    return static_cast<quint32>(std::ssize(cloud.points) * pointSize);
}

} // namespace

const PacketType frameType{"frame_v2", dissectFrame, summariseFrame};

const PacketType &cloudType(Packing packing)
{
    using enum Packing;
    static const PacketType packed{"cloud_v1", dissectCloud<Packed>, summariseCloud<Packed>};
    static const PacketType aligned{"cloud_v1_aligned", dissectCloud<Aligned>, summariseCloud<Aligned>};
    return packing == Packed ? packed : aligned;
}

const PacketType &posesType(Packing packing)
{
    using enum Packing;
    static const PacketType packed{"pose_v1", dissectPoses<Packed>, summarisePoses<Packed>};
    static const PacketType aligned{"pose_v1_aligned", dissectPoses<Aligned>, summarisePoses<Aligned>};
    return packing == Packed ? packed : aligned;
}

PoseRecord PoseRecord::of(quint32 id, double time, const Transform &transform)
{
    const auto &[p, q] = transform;
    return {id,
            time,
            {p.x, p.y, p.z},
            {static_cast<float>(q.x), static_cast<float>(q.y), static_cast<float>(q.z), static_cast<float>(q.w)}};
}

Transform PoseRecord::transform() const
{
    const auto &[x, y, z, w] = orientation;
    return {{position[0], position[1], position[2]}, Quaternion{x, y, z, w}.normalised()};
}

void PoseRecord::layout(Wire &wire)
{
    wire.number(idField, id);
    wire.number(timeField, time);
    wire.numbers(positionField, position);
    wire.numbers(orientationField, orientation);
}

void PoseRecord::layout(Wire &wire, Packing packing)
{
    std::array<float, 3> narrow{};
    std::ranges::transform(position, narrow.begin(), [](double each) { return static_cast<float>(each); });
    wire.number(idField, id);
    pad(wire, packing);
    wire.number(timeField, time);
    wire.numbers(positionField, narrow);
    wire.numbers(orientationField, orientation);
    pad(wire, packing);
    std::ranges::copy(narrow, position.begin());
}

void CloudHeader::layout(Wire &wire, Packing packing)
{
    wire.number(idField, id);
    pad(wire, packing);
    wire.number(timeField, time);
    wire.number({"payload_length", Label::tr("Payload length"), "B"}, payloadLength);
    pad(wire, packing);
}

void FrameHeader::layout(Wire &wire)
{
    wire.number({"version", Label::tr("Version")}, version);
    wire.group({"pose", Label::tr("Pose")}, [&] { pose.layout(wire); });
    wire.group({"cloud", Label::tr("Cloud")}, [&] { cloud.layout(wire, Packing::Packed); });
}

CloudHeader readCloudHeader(QByteArrayView bytes, Packing packing)
{
    return decode<CloudHeader>(bytes, packing).value_or(CloudHeader());
}

PoseRecord readPose(QByteArrayView bytes, Packing packing)
{
    return decode<PoseRecord>(bytes, packing).value_or(PoseRecord());
}

Record readRecord(const PacketType &type, QByteArrayView bytes)
{
    const QByteArrayView body = bytes.chopped(delimiter.size());
    if (&type == &frameType) {
        const FrameHeader header = decode<FrameHeader>(body).value_or(FrameHeader());
        return {{header.pose}, pointsIn(body, frameHeaderSize, colouredPointSize), header.cloud.time};
    }
    Record record;
    for (const Packing packing : {Packing::Packed, Packing::Aligned}) {
        if (&type == &cloudType(packing)) {
            record.cloud = pointsIn(body, cloudHeaderSize(packing), plainPointSize);
            record.cloudTime = readCloudHeader(body, packing).time;
        } else if (&type == &posesType(packing)) {
            for (qsizetype at = 0; at < body.size(); at += poseSize(packing))
                record.poses.push_back(readPose(body.sliced(at), packing));
        }
    }
    return record;
}

QByteArray frameRecord(const PoseRecord &pose, const CloudFrame &cloud)
{
    QByteArray bytes = encode(
        FrameHeader{.pose = pose, .cloud = {pose.id, pose.time, payloadLengthOf(cloud, colouredPointSize)}});
    appendPoints(bytes, cloud, colouredPointSize);
    return bytes.append(delimiter);
}

QByteArray cloudRecord(quint32 id, double time, const CloudFrame &cloud, Packing packing)
{
    QByteArray bytes = encode(CloudHeader{id, time, payloadLengthOf(cloud, plainPointSize)}, packing);
    appendPoints(bytes, cloud, plainPointSize);
    return bytes.append(delimiter);
}

QByteArray poseRecord(PoseRecord pose, Packing packing)
{
    return encode(pose, packing).append(delimiter);
}

} // namespace lidarscope::feima
