#include "protocols/devices/slambox/cloud_message.h"

#include "protocols/model/point_origin.h"

#include <zlib.h>

namespace lidarscope::slambox {
namespace {

constexpr qsizetype compressedHeaderSize = 5;
constexpr qsizetype mostValuesDissected = 32768;

constexpr NamedValue datatypeNames[] = {
    {1, Label::tr("int8")},  {2, Label::tr("uint8")},  {3, Label::tr("int16")},   {4, Label::tr("uint16")},
    {5, Label::tr("int32")}, {6, Label::tr("uint32")}, {7, Label::tr("float32")}, {8, Label::tr("float64")},
};

/// Empty if the field has no known type or does not lie inside a point.
std::optional<ScalarSlot> slotOf(const CloudField &field, quint32 pointStep)
{
    if (field.datatype < 1 || field.datatype > 8)
        return std::nullopt;
    const ScalarSlot slot{field.offset, static_cast<ScalarType>(field.datatype - 1)};
    return slot.offset + sizeOf(slot.type) <= qsizetype{pointStep} ? std::optional(slot) : std::nullopt;
}

std::optional<ScalarSlot> slotNamed(const CloudBody &body, std::initializer_list<QLatin1StringView> names)
{
    for (const QLatin1StringView name : names) {
        for (const CloudField &field : body.fields) {
            if (field.name.compare(name, Qt::CaseInsensitive) == 0)
                return slotOf(field, body.pointStep);
        }
    }
    return std::nullopt;
}

ByteOrder orderOf(const CloudBody &body)
{
    return body.bigEndian ? ByteOrder::Big : ByteOrder::Little;
}

std::optional<PointRecords> recordsOf(const CloudBody &body)
{
    const auto x = slotNamed(body, {"x"_L1});
    const auto y = slotNamed(body, {"y"_L1});
    const auto z = slotNamed(body, {"z"_L1});
    if (!x || !y || !z)
        return std::nullopt;
    PointRecords records{
        body.pointStep, orderOf(body), {*x, *y, *z}, slotNamed(body, {"intensity"_L1, "reflectivity"_L1, "i"_L1})};
    if (const auto packed = slotNamed(body, {"rgb"_L1, "rgba"_L1}); packed && sizeOf(packed->type) == 4)
        records.setPackedColour(packed->offset);
    return records;
}

bool hasPaddedRows(const CloudBody &body)
{
    return body.rowStep > quint64{body.width} * body.pointStep &&
           quint64{body.height} * body.rowStep == static_cast<quint64>(body.data.size());
}

Fault check(const CloudBody &body)
{
    const quint64 points = quint64{body.width} * body.height;
    if (points == 0)
        return body.data.isEmpty() ? Fault::None : Fault::Length;
    if (!recordsOf(body))
        return Fault::Malformed;
    const bool fillsData = body.data.size() % body.pointStep == 0 &&
                           points == static_cast<quint64>(body.data.size() / body.pointStep);
    if (!fillsData && !hasPaddedRows(body))
        return Fault::Length;
    // The largest body holds fewer points of three floats. Of one byte each, they would swell twentyfold.
    constexpr quint64 mostPoints = 1 << 21;
    return points > mostPoints ? Fault::TooLarge : Fault::None;
}

Fault inflateBody(QByteArrayView payload, QByteArray &body)
{
    // Deflate cannot do better than this, so a larger claim is refused before any memory is taken.
    constexpr qsizetype bestRatio = 1032;
    if (payload.size() < compressedHeaderSize)
        return Fault::Length;
    const auto declared = bigAt<quint32>(payload, 1);
    if (declared > largestCloudBody)
        return Fault::TooLarge;
    const QByteArrayView stream = payload.sliced(compressedHeaderSize);
    if (declared > stream.size() * bestRatio)
        return Fault::Compression;
    body.resize(declared);
    uLongf size = declared;
    const int result = uncompress(reinterpret_cast<Bytef *>(body.data()), &size, unsignedData(stream),
                                  static_cast<uLong>(stream.size()));
    return result == Z_OK && size == declared ? Fault::None : Fault::Compression;
}

void dissectPoints(Wire &wire, const CloudBody &body)
{
    const qsizetype start = wire.position() - body.data.size();
    const qsizetype most = mostValuesDissected / std::ssize(body.fields);
    wire.list({"points", Label::tr("List of points")}, [&] {
        for (qsizetype index = 0; index < std::min(most, body.data.size() / body.pointStep); ++index) {
            const qsizetype at = index * body.pointStep;
            wire.group({}, [&] {
                for (const CloudField &field : body.fields) {
                    const auto slot = slotOf(field, body.pointStep);
                    if (!slot)
                        continue;
                    const double value = slot->read(body.data.sliced(at), orderOf(body));
                    wire.note({},
                              slot->type == ScalarType::Float32 ? QVariant(static_cast<float>(value))
                                                                : QVariant(value),
                              {start + at + slot->offset, sizeOf(slot->type)});
                    wire.nameLast(field.name);
                }
            });
        }
    });
}

} // namespace

bool isCompressed(QByteArrayView payload)
{
    return !payload.isEmpty() && byteAt(payload, 0) == 1;
}

void CloudField::layout(Wire &wire)
{
    wire.countedText<quint8>({"name", Label::tr("Name")}, name);
    wire.number({"offset", Label::tr("Offset"), "B"}, offset);
    wire.number({.key = "datatype", .label = Label::tr("Data type"), .names = datatypeNames}, datatype);
    wire.number({"count", Label::tr("Count")}, count);
}

void CloudBody::layout(Wire &wire)
{
    stamp.layout(wire);
    wire.countedText<quint8>({"frame_id", Label::tr("Frame")}, frameId);
    wire.number({"height", Label::tr("Height")}, height);
    wire.number({"width", Label::tr("Width")}, width);
    auto fieldCount = static_cast<quint8>(fields.size());
    wire.number({"field_count", Label::tr("Number of fields")}, fieldCount);
    fields.resize(fieldCount);
    wire.list({"fields", Label::tr("Fields")}, [&] {
        for (CloudField &field : fields) {
            wire.group({}, [&] { field.layout(wire); });
            wire.nameLast(field.name);
        }
    });
    wire.flag({"is_bigendian", Label::tr("Big-endian points")}, bigEndian);
    wire.number({"point_step", Label::tr("Point size"), "B"}, pointStep);
    wire.number({"row_step", Label::tr("Row size"), "B"}, rowStep);
    auto dataLength = static_cast<quint32>(data.size());
    wire.number({"data_length", Label::tr("Data length"), "B"}, dataLength);
    wire.bulk({"data", Label::tr("Point data")}, data, dataLength);
    if (wire.ok() && wire.wantsSamples() && !data.isEmpty() && check(*this) == Fault::None &&
        !hasPaddedRows(*this))
        dissectPoints(wire, *this);
    wire.flag({"is_dense", Label::tr("All points valid")}, dense);
}

ReferenceFrame CloudBody::referenceFrame() const
{
    // ROS 1 names often start with a slash.
    const QStringView name = frameId.startsWith(u'/') ? QStringView(frameId).sliced(1) : QStringView(frameId);
    const bool isWorld = name == u"camera_init" || name == u"map" || name == u"odom" || name == u"world";
    return isWorld ? ReferenceFrame::World : ReferenceFrame::Sensor;
}

tl::expected<CloudBody, Fault> readCloud(QByteArrayView payload, QByteArray &buffer)
{
    if (payload.isEmpty())
        return tl::unexpected(Fault::Length);
    if (const Fault fault = isCompressed(payload) ? inflateBody(payload, buffer) : Fault::None;
        fault != Fault::None)
        return tl::unexpected(fault);
    auto body =
        decode<CloudBody, Surplus::Refused>(isCompressed(payload) ? QByteArrayView(buffer) : payload.sliced(1));
    if (const Fault fault = body ? check(*body) : Fault::Length; fault != Fault::None)
        return tl::unexpected(fault);
    return std::move(*body);
}

void appendPoints(const CloudBody &body, CloudFrame &cloud, std::optional<qsizetype> dataOffset)
{
    const auto records = recordsOf(body);
    if (!records || body.data.isEmpty())
        return;
    const auto append = [&](qsizetype start, qsizetype length) {
        if (dataOffset)
            appendWithOffsets(*records, body.data.sliced(start, length), *dataOffset + start, cloud);
        else
            records->appendTo(cloud, body.data.sliced(start, length));
    };
    if (!hasPaddedRows(body)) {
        append(0, body.data.size());
        return;
    }
    for (qsizetype row = 0; row < qsizetype{body.height}; ++row)
        append(row * body.rowStep, qsizetype{body.width} * body.pointStep);
}

QByteArray cloudPayload(const CloudBody &body, bool compressed)
{
    // What follows the flag has exactly the shape of qCompress's output.
    return compressed ? '\1' + qCompress(encode(body)) : '\0' + encode(body);
}

void dissectCloud(Wire &wire, qsizetype payloadLength)
{
    const QByteArrayView payload = wire.input().sliced(wire.position(), std::min(payloadLength, wire.remaining()));
    bool compressed = false;
    wire.flag({"compressed", Label::tr("Compressed")}, compressed, Wire::TrueWhen::ExactlyOne);
    if (!compressed) {
        dissectAs<CloudBody>(wire);
        return;
    }
    quint32 bodyLength = 0;
    QByteArrayView stream;
    wire.number({"body_length", Label::tr("Inflated length"), "B"}, bodyLength);
    const ByteRange streamRange{wire.position(), payloadLength - compressedHeaderSize};
    wire.bulk({"zlib", Label::tr("Compressed data")}, stream, streamRange.length);
    QByteArray body;
    if (!wire.ok() || inflateBody(payload, body) != Fault::None)
        return;
    Fields fields;
    Wire inflated =
        Wire::dissecting(body, fields, wire.wantsSamples() ? Wire::Detail::Samples : Wire::Detail::Header);
    dissectAs<CloudBody>(inflated);
    wire.adopt(std::move(fields), streamRange);
}

QString summariseCloud(QByteArrayView payload)
{
    // A list paints many rows at once, so a compressed cloud is not inflated just to be summed up.
    if (isCompressed(payload))
        return payload.size() < compressedHeaderSize
                   ? QString()
                   : Text::tr("Compressed from %1 bytes").arg(bigAt<quint32>(payload, 1));
    QByteArray unused;
    const auto body = readCloud(payload, unused);
    return body ? Text::tr("%n point(s) in %1", nullptr, static_cast<int>(body->width * body->height))
                      .arg(body->frameId)
                : QString();
}

} // namespace lidarscope::slambox
