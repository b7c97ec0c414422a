#include "protocols/files/clouds/las.h"
#include "protocols/files/clouds/record_reader.h"

namespace lidarscope {
namespace {

constexpr qsizetype shortLasHeader = 227;

/// Colours should fill 16 bits, but many programs store 8. Points from all over the file tell which.
double lasColourScale(QFile &file, const PointRecords &records, quint64 points)
{
    constexpr quint64 samples = 2000;
    const qint64 start = file.pos();
    double brightest = 0;
    for (quint64 index = 0; index < points && brightest <= 255; index += points / samples + 1) {
        file.seek(start + static_cast<qint64>(index) * records.stride);
        const QByteArray record = file.read(records.stride).leftJustified(records.stride, '\0');
        for (const ScalarSlot &slot : *records.colour)
            brightest = std::max(brightest, slot.read(record, ByteOrder::Little));
    }
    file.seek(start);
    return brightest > 255 ? 1.0 / 257 : 1;
}

Vec3 lasVectorAt(QByteArrayView header, qsizetype offset)
{
    return {littleAt<double>(header, offset), littleAt<double>(header, offset + 8),
            littleAt<double>(header, offset + 16)};
}

Result<RecordFormat> lasRecordFormat(QByteArrayView header)
{
    const quint8 pointFormat = byteAt(header, 104);
    const auto stride = littleAt<quint16>(header, 105);
    if (pointFormat >= lasPointFormats.size() || stride < lasPointFormats[pointFormat].size)
        return failure(
            Text::tr("There is no point format %1 with records of %2 bytes.").arg(pointFormat).arg(stride));
    RecordFormat format{
        .records = {.stride = stride,
                    .position = {{{0, ScalarType::Int32}, {4, ScalarType::Int32}, {8, ScalarType::Int32}}},
                    .intensity = ScalarSlot{12, ScalarType::UInt16}},
        .scale = lasVectorAt(header, 131),
        .offset = lasVectorAt(header, 155)};
    if (!isUsable(format.scale) || !isUsable(format.offset) ||
        format.scale.x * format.scale.y * format.scale.z == 0)
        return failure(Text::tr("A scale is zero, or a scale or offset is no usable number."));
    if (const qsizetype at = lasPointFormats[pointFormat].colourAt; at > 0)
        format.records.colour =
            std::array{ScalarSlot{at, ScalarType::UInt16}, ScalarSlot{at + 2, ScalarType::UInt16},
                       ScalarSlot{at + 4, ScalarType::UInt16}};
    return format;
}

std::optional<Error> lasDoubt(QByteArrayView header, const RecordFormat &format, quint64 points, qint64 dataSize)
{
    if (points == 0 && dataSize >= format.records.stride)
        return Error{Text::tr("The header counts no points, yet data follows it."),
                     Text::tr("The program that wrote the file may not have finished.")};
    const double east = littleAt<double>(header, 179);
    const double north = littleAt<double>(header, 195);
    if (points > 0 && format.scale.x * 1000 < format.scale.z && std::abs(east) <= 360 && std::abs(north) <= 90)
        return Error{Text::tr("x and y seem to be degrees."),
                     Text::tr("They are taken as metres, so the view is distorted and an export loses precision."),
                     Text::tr("Project the file first, for example to UTM.")};
    return std::nullopt;
}

} // namespace

OpenedCloud openLas(OpenFile file)
{
    constexpr quint8 compressionBits = 0xC0;
    const QString path = file->fileName();
    const QByteArray header = file->read(fullLasHeader);
    const bool isVersion4 = header.size() >= shortLasHeader && byteAt(header, 25) == 4;
    const qsizetype headerSize = isVersion4 ? fullLasHeader : shortLasHeader;
    if (header.size() < headerSize)
        return failure(badHeader(path, Text::tr("The file ends inside it.")));
    if (byteAt(header, 104) & compressionBits)
        return failure(Text::tr("%1 is compressed as LAZ, which Lidarscope does not read.").arg(path), {},
                       Text::tr("Unpack it to LAS, for example with laszip or PDAL."));
    const QString version = u"%1.%2"_s.arg(byteAt(header, 24)).arg(byteAt(header, 25));
    if (byteAt(header, 24) != 1 || byteAt(header, 25) > 4)
        return failure(badHeader(path, Text::tr("It is LAS %1, and Lidarscope reads up to 1.4.").arg(version)));
    auto format = lasRecordFormat(header);
    if (!format)
        return failure(badHeader(path, format.error().text()));
    const auto start = littleAt<quint32>(header, 96);
    if (start < headerSize)
        return failure(badHeader(path, Text::tr("It says that the points start inside it.")));
    const quint64 points =
        std::max<quint64>(littleAt<quint32>(header, 107), isVersion4 ? littleAt<quint64>(header, 247) : 0);
    const qint64 dataSize = file->size() - start;
    if (dataSize < 0 || points > static_cast<quint64>(dataSize / format->records.stride) || !file->seek(start))
        return failure(claimsTooMuch(path, points));
    if (format->records.colour)
        format->colourScale = lasColourScale(*file, format->records, points);
    auto reader = openRecords(std::move(file), *format, points);
    if (reader) {
        (*reader)->format = Text::tr("LAS %1, point format %2").arg(version).arg(byteAt(header, 104));
        (*reader)->warning = lasDoubt(header, *format, points, dataSize);
    }
    return reader;
}

} // namespace lidarscope
