#include "protocols/devices/rplidar/streams.h"

#include "protocols/devices/rplidar/sample_decoder.h"

#include <zlib.h>

namespace lidarscope::rplidar {
namespace {

constexpr qsizetype hqHeaderSize = 9;
constexpr qsizetype hqChecksumSize = 4;
constexpr qsizetype hqSampleSize = 8;

constexpr FieldSpec wireAngle(const char *key, Label label)
{
    return {.key = key, .label = label, .unit = "°", .scale = 1.0 / 64};
}

constexpr FieldSpec quarterMillimetres{
    .key = "distance_mm", .label = Label::tr("Distance"), .unit = "mm", .scale = 0.25};
constexpr FieldSpec startFlag{"start", Label::tr("Starts a revolution")};

template <typename Cabin>
void dissectCabins(Wire &wire, const FieldSpec &spec, qsizetype length)
{
    if (!wire.wantsSamples()) {
        QByteArrayView cabins;
        wire.bulk(spec, cabins, length);
        return;
    }
    const qsizetype end = wire.position() + length;
    wire.list(spec, [&] {
        while (wire.ok() && wire.position() < end)
            wire.group({}, [&] { dissectAs<Cabin>(wire); });
    });
}

template <ReplyType type, typename Cabin>
void dissectCapsule(Wire &wire)
{
    CapsuleHeader().layout(wire, type);
    dissectCabins<Cabin>(wire, {"cabins", Label::tr("Cabins")}, wire.remaining());
}

void dissectHq(Wire &wire)
{
    quint8 sync = 0;
    quint64 timestamp = 0;
    quint32 checksum = 0;
    wire.number({.key = "sync", .label = Label::tr("Sync"), .hex = true}, sync);
    wire.number({"timestamp", Label::tr("Device time")}, timestamp);
    dissectCabins<HqSample>(wire, {"samples", Label::tr("Samples")}, wire.remaining() - hqChecksumSize);
    wire.number({.key = "checksum", .label = Label::tr("CRC-32"), .hex = true}, checksum);
}

QString summariseNode(QByteArrayView bytes)
{
    const auto node = decode<StandardNode>(bytes);
    if (!node)
        return {};
    const QString text =
        Text::tr("%1°, %2 mm").arg(node->angle / 64.0, 0, 'f', 2).arg(node->distance / 4.0, 0, 'f', 0);
    return node->start ? Text::tr("%1, new revolution").arg(text) : text;
}

QString samplesFrom(ReplyType type, qsizetype size, double angle)
{
    return Text::tr("%n sample(s) from %1°", nullptr, streamFormat(type)->samplesIn(size)).arg(angle, 0, 'f', 2);
}

template <ReplyType type>
QString summariseCapsule(QByteArrayView bytes)
{
    const auto header = decode<CapsuleHeader>(bytes, type);
    return header ? samplesFrom(type, bytes.size(), header->startAngle / 64.0) : QString();
}

QString summariseHq(QByteArrayView bytes)
{
    const auto first = decode<HqSample>(bytes.sliced(std::min(bytes.size(), hqHeaderSize)));
    return first ? samplesFrom(ReplyType::Hq, bytes.size(), first->angle * degreesPerSampleAngle) : QString();
}

template <ReplyType type, typename Cabin>
constexpr PacketType capsuleType(const char *name)
{
    return {name, dissectCapsule<type, Cabin>, summariseCapsule<type>};
}

constexpr StreamFormat streamFormats[] = {
    {ReplyType::Standard,
     StandardNode::size,
     0,
     StandardNode::size,
     1,
     {"standard", dissectAs<StandardNode>, summariseNode}},
    {ReplyType::Express, 84, 4, 5, 2, capsuleType<ReplyType::Express, ExpressCabin>("express")},
    {ReplyType::Hq, 781, hqHeaderSize, hqSampleSize, 1, {"hq", dissectHq, summariseHq}},
    {ReplyType::Ultra, 132, 4, 4, 3, capsuleType<ReplyType::Ultra, UltraCabin>("ultra")},
    {ReplyType::Dense, 84, 4, 2, 1, capsuleType<ReplyType::Dense, DenseCabin>("dense")},
    {ReplyType::UltraDense, 170, 10, 5, 2, capsuleType<ReplyType::UltraDense, UltraDenseCabin>("ultra_dense")},
};

} // namespace

const StreamFormat *streamFormat(ReplyType code)
{
    const auto *found = std::ranges::find(streamFormats, code, &StreamFormat::code);
    return found == std::end(streamFormats) ? nullptr : found;
}

const StreamFormat *streamFormat(const PacketType &type)
{
    const auto *found =
        std::ranges::find(streamFormats, &type, [](const StreamFormat &format) { return &format.type; });
    return found == std::end(streamFormats) ? nullptr : found;
}

const StreamFormat *streamFormat(const Descriptor &descriptor)
{
    const StreamFormat *format = descriptor.mode == 1 ? streamFormat(descriptor.type) : nullptr;
    if (!format)
        return nullptr;
    // Older firmware puts fewer samples into an HQ packet.
    const qsizetype missing = format->packetSize - descriptor.packetSize;
    const bool isShorterHq = format->code == ReplyType::Hq && missing > 0 && missing % hqSampleSize == 0 &&
                             descriptor.packetSize > hqHeaderSize + hqChecksumSize;
    return missing == 0 || isShorterHq ? format : nullptr;
}

void StandardNode::layout(Wire &wire)
{
    quint32 notStart = start ^ 1;
    quint32 check = 1;
    wire.packed(1, {{startFlag, 1, &start},
                    {{"not_start", Label::tr("Inverse of start")}, 1, &notStart},
                    {{"quality", Label::tr("Quality (0 to 63)")}, 6, &quality}});
    wire.packed(2, {{{"check", Label::tr("Check bit")}, 1, &check},
                    {wireAngle("angle_deg", Label::tr("Angle, clockwise")), 15, &angle}});
    wire.number(quarterMillimetres, distance);
}

void CapsuleHeader::layout(Wire &wire, ReplyType type)
{
    std::array<quint32, 2> checksum{};
    std::array<quint32, 2> sync{0xA, 0x5};
    wire.packed(1,
                {{{.key = "checksum_low", .label = Label::tr("Checksum, low half"), .hex = true}, 4, &checksum[0]},
                 {{.key = "sync1", .label = Label::tr("Sync"), .hex = true}, 4, &sync[0]}});
    wire.packed(
        1, {{{.key = "checksum_high", .label = Label::tr("Checksum, high half"), .hex = true}, 4, &checksum[1]},
            {{.key = "sync2", .label = Label::tr("Sync"), .hex = true}, 4, &sync[1]}});
    if (type == ReplyType::UltraDense) {
        quint16 status = 0;
        wire.number({"timestamp", Label::tr("Device time")}, timestamp);
        wire.number({.key = "status", .label = Label::tr("Status"), .hex = true}, status);
    }
    wire.packed(2, {{wireAngle("start_angle_deg", Label::tr("Start angle, clockwise")), 15, &startAngle},
                    {{"restart", Label::tr("Starts the stream")}, 1, &restart}});
}

void ExpressCabin::layout(Wire &wire)
{
    const qsizetype start = wire.position();
    std::array high{corrections[0] >> 4, corrections[1] >> 4};
    std::array low = corrections;
    wire.packed(2, {{{}, 2, &high[0]}, {{"distance1_mm", Label::tr("First distance"), "mm"}, 14, &distances[0]}});
    wire.packed(2, {{{}, 2, &high[1]}, {{"distance2_mm", Label::tr("Second distance"), "mm"}, 14, &distances[1]}});
    wire.packed(1, {{{}, 4, &low[0]}, {{}, 4, &low[1]}});
    if (!wire.ok() || wire.isWriting())
        return;
    corrections = {high[0] << 4 | low[0], high[1] << 4 | low[1]};
    wire.note({"correction1_deg", Label::tr("First angle correction"), "°"}, corrections[0] / -8.0, {start, 5});
    wire.note({"correction2_deg", Label::tr("Second angle correction"), "°"}, corrections[1] / -8.0,
              {start + 2, 3});
}

void UltraCabin::layout(Wire &wire)
{
    wire.packed(4, {{{"major", Label::tr("Distance code")}, 12, &majorCode},
                    {{.key = "delta1", .label = Label::tr("First delta"), .hex = true}, 10, &deltas[0]},
                    {{.key = "delta2", .label = Label::tr("Second delta"), .hex = true}, 10, &deltas[1]}});
    if (wire.ok())
        wire.note({"distance_mm", Label::tr("First distance"), "mm"}, expandUltraCode(majorCode).millimetres,
                  {wire.position() - 4, 2});
}

void DenseCabin::layout(Wire &wire)
{
    wire.number({"distance_mm", Label::tr("Distance"), "mm"}, distance);
}

void UltraDenseCabin::layout(Wire &wire)
{
    const qsizetype start = wire.position();
    std::array high{words[0] >> 16, words[1] >> 16};
    std::array low = words;
    wire.packed(4, {{{}, 16, &low[0]}, {{}, 16, &low[1]}});
    wire.packed(1, {{{}, 4, &high[0]}, {{}, 4, &high[1]}});
    if (!wire.ok() || wire.isWriting())
        return;
    words = {high[0] << 16 | low[0], high[1] << 16 | low[1]};
    const Echo first = expandUltraDenseWord(words[0]);
    const Echo second = expandUltraDenseWord(words[1]);
    wire.note({"distance1_mm", Label::tr("First distance"), "mm"}, first.millimetres, {start, 2});
    wire.note({"quality1", Label::tr("First quality")}, int{first.quality}, {start + 1, 4});
    wire.note({"distance2_mm", Label::tr("Second distance"), "mm"}, second.millimetres, {start + 2, 2});
    wire.note({"quality2", Label::tr("Second quality")}, int{second.quality}, {start + 3, 2});
}

void HqSample::layout(Wire &wire)
{
    wire.number(
        {.key = "angle_deg", .label = Label::tr("Angle, clockwise"), .unit = "°", .scale = degreesPerSampleAngle},
        angle);
    wire.number(quarterMillimetres, distance);
    wire.number({"quality", Label::tr("Quality (0 to 255)")}, quality);
    wire.packed(1, {{startFlag, 1, &start}});
}

bool startsLikeCapsule(QByteArrayView bytes)
{
    return byteAt(bytes, 0) >> 4 == 0xA && byteAt(bytes, 1) >> 4 == 0x5;
}

bool capsuleChecksumHolds(QByteArrayView capsule)
{
    return ((byteAt(capsule, 0) & 0x0F) | (byteAt(capsule, 1) & 0x0F) << 4) == xorOf(capsule.sliced(2));
}

void sealCapsule(QByteArray &capsule)
{
    const quint8 checksum = xorOf(QByteArrayView(capsule).sliced(2));
    capsule[0] = static_cast<char>(0xA0 | (checksum & 0x0F));
    capsule[1] = static_cast<char>(0x50 | checksum >> 4);
}

quint32 hqChecksum(QByteArrayView covered)
{
    // The device pads what it sums to a multiple of four bytes.
    constexpr std::array<uchar, 3> padding{};
    const uLong sum = crc32_z(0, unsignedData(covered), covered.size());
    return static_cast<quint32>(crc32_z(sum, padding.data(), padding.size()));
}

} // namespace lidarscope::rplidar
