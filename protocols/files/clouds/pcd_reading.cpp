#include "protocols/files/clouds/pcd.h"
#include "protocols/files/clouds/record_reader.h"
#include "protocols/files/clouds/row_reader.h"

#include <lzf.h>

namespace lidarscope {
namespace {

using PcdEntries = QMap<QByteArray, QByteArrayList>;

struct PcdHeader
{
    /// A field with a count appears so many times.
    QList<PointField> fields;
    /// The bytes that each declared field takes in one point.
    QList<qsizetype> widths;
    PointColumns columns;
    quint64 points = 0;
    QByteArray encoding;
};

Result<PcdEntries> readPcdEntries(LineReader &lines)
{
    constexpr int longestHeader = 1000;
    const QByteArrayList keywords{"fields", "size", "type", "count", "width", "height", "points", "data"};
    PcdEntries entries;
    while (!entries.contains("data")) {
        const auto line = lines.next();
        if (!line)
            return failure(line.error());
        if (line->isEmpty())
            return failure(Text::tr("It has no DATA line."));
        if (lines.lineNumber() > longestHeader)
            return failure(Text::tr("It is longer than %1 lines.").arg(longestHeader));
        const QByteArrayList words = line->simplified().toLower().split(' ');
        if (keywords.contains(words.first()))
            entries.insert(words.first(), words.sliced(1));
    }
    return entries;
}

Result<PcdHeader> parsePcdHeader(const PcdEntries &entries)
{
    constexpr qsizetype mostValues = 4096;
    static const QMap<QByteArray, ScalarType> types{{"i1", ScalarType::Int8},    {"u1", ScalarType::UInt8},
                                                    {"i2", ScalarType::Int16},   {"u2", ScalarType::UInt16},
                                                    {"i4", ScalarType::Int32},   {"u4", ScalarType::UInt32},
                                                    {"f4", ScalarType::Float32}, {"f8", ScalarType::Float64}};
    const QByteArrayList names = entries["fields"];
    const QByteArrayList sizes = entries["size"];
    const QByteArrayList letters = entries["type"];
    const QByteArrayList counts = entries.value("count", QByteArrayList(names.size(), "1"));
    if (sizes.size() != names.size() || letters.size() != names.size() || counts.size() != names.size())
        return failure(Text::tr("FIELDS, SIZE, TYPE and COUNT differ in length."));
    PcdHeader header{.encoding = entries["data"].value(0)};
    for (qsizetype index = 0; index < names.size(); ++index) {
        const QByteArray code = letters[index] + sizes[index];
        const int count = counts[index].toInt();
        if (header.fields.size() + count > mostValues)
            return failure(Text::tr("A point has more than %1 values.").arg(mostValues));
        if ((!types.contains(code) && code != "i8" && code != "u8") || count < 1)
            return failure(Text::tr("The size, type or count of the field \"%1\" is not valid.")
                               .arg(printable(QString::fromUtf8(names[index].left(40)))));
        PointField field{QString::fromUtf8(names[index]), sizes[index].toInt()};
        if (field.size != 1 && field.size != 2 && field.size != 4 && field.size != 8)
            return failure(Text::tr("A SIZE is none of 1, 2, 4 and 8."));
        if (types.contains(code))
            field.type = types[code];
        header.fields.insert(header.fields.size(), count, field);
        header.widths += field.size * count;
    }
    bool hasPoints = false;
    bool hasWidth = false;
    header.points = entries["points"].value(0).toULongLong(&hasPoints);
    const quint64 grid =
        quint64{entries["width"].value(0).toUInt(&hasWidth)} * entries["height"].value(0, "1").toUInt();
    if (!hasPoints && (!hasWidth || entries.contains("points")))
        return failure(Text::tr("POINTS is not a number of points."));
    if (!hasPoints)
        header.points = grid;
    if (hasWidth && grid > header.points)
        return failure(Text::tr("WIDTH and HEIGHT claim more points than POINTS does."));
    return columnsOf(header.fields).map([&](const PointColumns &columns) {
        header.columns = columns;
        return header;
    });
}

/// The data is one LZF block, which holds all the values of one field and then those of the next.
OpenedCloud openCompressedPcd(QFile &file, const PcdHeader &header, const RecordFormat &format)
{
    constexpr quint64 bestLzfRatio = 88;
    // Both forms are in memory at once.
    constexpr quint64 mostBytes = 1536 << 20;
    const qsizetype stride = format.records.stride;
    const QByteArray sizes = file.read(8).leftJustified(8, '\0');
    const auto packedSize = littleAt<quint32>(sizes, 0);
    const auto size = littleAt<quint32>(sizes, 4);
    if (packedSize > file.bytesAvailable() || header.points > static_cast<quint64>(size / stride) ||
        size > packedSize * bestLzfRatio)
        return failure(claimsTooMuch(file.fileName(), header.points));
    if (quint64{size} + packedSize > mostBytes)
        return failure(Text::tr("%1 takes more than %2 MiB to unpack, the limit for compressed PCD.")
                           .arg(file.fileName(), QString::number(mostBytes >> 20)),
                       {}, Text::tr("Save it as binary PCD."));
    const QByteArray packed = file.read(packedSize);
    QByteArray block(size, Qt::Uninitialized);
    if (size != header.points * stride ||
        (size > 0 && lzf_decompress(packed.data(), static_cast<uint>(packed.size()), block.data(), size) != size))
        return failure(Text::tr("The compressed data in %1 is damaged.").arg(file.fileName()), {},
                       Text::tr("Copy or save it again."));
    const auto supply = [block, widths = header.widths, stride, done = qsizetype{0}](qsizetype count) mutable {
        QByteArray records(count * stride, Qt::Uninitialized);
        qsizetype offset = 0;
        for (const qsizetype width : std::as_const(widths)) {
            const char *values = block.constData() + block.size() / stride * offset + done * width;
            for (qsizetype index = 0; index < count; ++index)
                std::copy_n(values + index * width, width, records.data() + index * stride + offset);
            offset += width;
        }
        done += count;
        return records;
    };
    return makeRecordReader(format, header.points, supply);
}

OpenedCloud openPcdData(LineReader lines, const PcdHeader &header)
{
    if (header.encoding == "ascii")
        return openRows(std::move(lines), RowFormat::declared(header.fields, header.columns,
                                                              RowFormat::Extent::Counted, header.points));
    if (header.encoding != "binary" && header.encoding != "binary_compressed")
        return failure(badHeader(lines.path(), Text::tr("DATA is none of ascii, binary and binary_compressed.")));
    auto file = lines.takeFile();
    if (!file)
        return failure(file.error());
    const RecordFormat format = RecordFormat::packed(header.fields, header.columns, ByteOrder::Little);
    return header.encoding == "binary" ? openRecords(std::move(*file), format, header.points)
                                       : openCompressedPcd(**file, header, format);
}

} // namespace

OpenedCloud openPcd(OpenFile file)
{
    LineReader lines(std::move(file));
    const auto header = readPcdEntries(lines).and_then(parsePcdHeader);
    if (!header)
        return failure(badHeader(lines.path(), header.error().text()));
    auto reader = openPcdData(std::move(lines), *header);
    if (reader)
        (*reader)->format = u"PCD, "_s + QString::fromLatin1(header->encoding);
    return reader;
}

} // namespace lidarscope
