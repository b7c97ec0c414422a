#include "protocols/files/clouds/cells.h"
#include "protocols/files/clouds/ply.h"
#include "protocols/files/clouds/record_reader.h"
#include "protocols/files/clouds/row_reader.h"

namespace lidarscope {
namespace {

struct PlyElement
{
    QByteArray name;
    quint64 count = 0;
    /// A list stands here as its length.
    QList<PointField> fields;
    bool hasList = false;
    qsizetype leastSize = 0;
};

struct PlyHeader
{
    QByteArray encoding;
    QList<PlyElement> elements;

    bool isText() const { return encoding == "ascii"; }
};

std::optional<ScalarType> plyType(const QByteArray &name)
{
    // Both in the order of ScalarType.
    static const QByteArrayList names = QByteArray("char uchar short ushort int uint float double "
                                                   "int8 uint8 int16 uint16 int32 uint32 float32 float64")
                                            .split(' ');
    const qsizetype index = names.indexOf(name);
    return index < 0 ? std::nullopt : std::optional(static_cast<ScalarType>(index % 8));
}

bool takePlyLine(PlyHeader &header, const QByteArrayList &words)
{
    const QByteArray &keyword = words.first();
    if (keyword == "format") {
        header.encoding = words.value(1);
        return header.isText() || header.encoding == "binary_little_endian" ||
               header.encoding == "binary_big_endian";
    }
    if (keyword == "element") {
        bool isCount = false;
        header.elements.append({words.value(1), words.value(2).toULongLong(&isCount)});
        return isCount;
    }
    if (keyword != "property")
        return keyword == "ply" || keyword == "comment" || keyword == "obj_info";
    const bool isList = words.value(1) == "list";
    const auto type = plyType(words.value(isList ? 2 : 1));
    if (!type || header.elements.isEmpty())
        return false;
    PlyElement &element = header.elements.last();
    element.fields.append({QString::fromUtf8(words.last()), sizeOf(*type), type});
    element.hasList |= isList;
    element.leastSize += sizeOf(*type);
    return true;
}

Result<PlyHeader> readPlyHeader(LineReader &lines)
{
    constexpr int longestHeader = 4096;
    PlyHeader header;
    while (true) {
        const auto line = lines.next();
        if (!line)
            return failure(line.error());
        if (line->isEmpty())
            return failure(Text::tr("It has no end_header line."));
        if (lines.lineNumber() > longestHeader)
            return failure(Text::tr("It is longer than %1 lines.").arg(longestHeader));
        const QByteArrayList words = line->simplified().toLower().split(' ');
        if (words.first() == "end_header")
            break;
        if (!takePlyLine(header, words))
            return failure(Text::tr("Line %1, %2, is not valid PLY.")
                               .arg(QString::number(lines.lineNumber()), quotedCell(line->constData())));
    }
    if (header.encoding.isEmpty())
        return failure(Text::tr("It has no format line."));
    return header;
}

bool fitsInto(const PlyHeader &header, quint64 bytes)
{
    for (const PlyElement &element : header.elements) {
        const quint64 size = header.isText() ? 2 * element.fields.size() : element.leastSize;
        if (size > 0 && element.count > bytes / size)
            return false;
        bytes -= element.count * size;
    }
    return true;
}

OpenedCloud openPlyVertices(LineReader lines, const PlyHeader &header)
{
    const auto vertices = std::ranges::find(header.elements, QByteArray("vertex"), &PlyElement::name);
    if (vertices == header.elements.end())
        return failure(badHeader(lines.path(), Text::tr("It has no vertex element.")));
    const std::span<const PlyElement> before(header.elements.constData(), vertices - header.elements.begin());
    if (vertices->hasList || (!header.isText() && std::ranges::any_of(before, &PlyElement::hasList)))
        return failure(
            badHeader(lines.path(), Text::tr("Lidarscope does not read lists in or before the vertices.")));
    const auto columns = columnsOf(vertices->fields);
    if (!columns)
        return failure(badHeader(lines.path(), columns.error().text()));
    // The last line of a text needs no line end.
    if (!fitsInto(header, lines.bytesLeft() + (header.isText() ? 1 : 0)))
        return failure(claimsTooMuch(lines.path(), vertices->count));

    quint64 toSkip = 0;
    for (const PlyElement &element : before)
        toSkip +=
            element.count * (header.isText() ? std::min<qsizetype>(element.leastSize, 1) : element.leastSize);
    if (header.isText()) {
        for (; toSkip > 0; --toSkip) {
            if (const auto line = lines.next(); !line)
                return failure(line.error());
        }
        const bool areLast = vertices + 1 == header.elements.end();
        const auto extent = areLast ? RowFormat::Extent::Counted : RowFormat::Extent::CountedPart;
        return openRows(std::move(lines),
                        RowFormat::declared(vertices->fields, *columns, extent, vertices->count));
    }
    auto file = lines.takeFile();
    if (!file)
        return failure(file.error());
    (*file)->skip(static_cast<qint64>(toSkip));
    const ByteOrder order = header.encoding == "binary_big_endian" ? ByteOrder::Big : ByteOrder::Little;
    return openRecords(std::move(*file), RecordFormat::packed(vertices->fields, *columns, order), vertices->count);
}

} // namespace

OpenedCloud openPly(OpenFile file)
{
    LineReader lines(std::move(file));
    const auto header = readPlyHeader(lines);
    if (!header)
        return failure(badHeader(lines.path(), header.error().text()));
    auto reader = openPlyVertices(std::move(lines), *header);
    if (reader)
        (*reader)->format = u"PLY, "_s + QString::fromLatin1(header->encoding);
    return reader;
}

} // namespace lidarscope
