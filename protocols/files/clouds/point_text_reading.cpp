#include "protocols/files/clouds/cells.h"
#include "protocols/files/clouds/point_text.h"
#include "protocols/files/clouds/row_reader.h"

#include <QRegularExpression>

namespace lidarscope {
namespace {

/// In this order, since a comma or a space may also stand inside a cell.
constexpr std::array cellSeparators{';', '\t', '|', ',', ' '};

struct SampleLine
{
    qint64 number = 0;
    QByteArray text;

    Cells cells(char separator) const
    {
        Cells found;
        splitCells(text, separator, found);
        return found;
    }

    QStringList names(char separator) const
    {
        static const QRegularExpression commentMark(uR"(^(#|//)+\s*)"_s);
        static const QRegularExpression gapBeforeUnit(uR"((?<! ) ++(?=[(\[]))"_s);
        const SampleLine bare{number, QString::fromUtf8(text).remove(commentMark).remove(gapBeforeUnit).toUtf8()};
        QStringList found;
        for (const std::string_view cell : bare.cells(separator))
            found += QString::fromUtf8(QByteArrayView(cell));
        return found;
    }

    qsizetype numbers(char separator) const
    {
        return std::ranges::count_if(cells(separator), [](auto cell) { return parseNumber(cell).has_value(); });
    }

    std::optional<char> separatorAsHeading() const
    {
        const auto found = std::ranges::find_if(
            cellSeparators, [&](char separator) { return PointColumns::axesAmong(names(separator)) == 3; });
        return found == cellSeparators.end() ? std::nullopt : std::optional(*found);
    }

    /// A row with a damaged value counts too, so that it is reported and not passed over as a title.
    std::optional<char> separatorAsRow() const
    {
        if (isComment(text))
            return std::nullopt;
        for (const int mostOthers : {0, 1}) {
            for (const char separator : cellSeparators) {
                const qsizetype width = std::ssize(cells(separator));
                if (width >= 3 && width - numbers(separator) <= mostOthers)
                    return separator;
            }
        }
        return std::nullopt;
    }
};

using SampleLines = std::span<const SampleLine>;

/// What the sample holds in some columns.
struct ValueRange
{
    double least = 0;
    double most = 0;
    bool areWhole = true;

    ValueRange(SampleLines rows, char separator, const std::array<std::size_t, 3> &columns)
    {
        for (const SampleLine &row : rows) {
            const Cells cells = row.cells(separator);
            for (const std::size_t column : columns) {
                const double value = column < cells.size() ? parseNumber(cells[column]).value_or(0) : 0;
                least = std::min(least, value);
                most = std::max(most, value);
                areWhole &= value == std::floor(value);
            }
        }
    }

    bool looksLikeColour() const { return areWhole && least >= 0 && most != 1 && most <= 255; }
    double colourScale() const
    {
        if (most > 255)
            return 1.0 / 257;
        return most <= 1 && !areWhole ? 255 : 1;
    }
};

/// Between commas, "1,234" in quotes is as likely a thousand as not, unless another cell settles it.
bool showsDecimalComma(SampleLines rows)
{
    static const QRegularExpression decimal(uR"re("-?(0,\d+|\d{4,},\d+|\d+,(\d{1,2}|\d{4,}))")re"_s);
    return std::ranges::any_of(
        rows, [](const SampleLine &row) { return QString::fromUtf8(row.text).contains(decimal); });
}

bool startsWithPointNumbers(SampleLines rows, char separator)
{
    std::optional<double> previous;
    for (const SampleLine &row : rows) {
        const Cells cells = row.cells(separator);
        if (cells.empty() || isComment(row.text))
            continue;
        const std::optional<double> value = parseNumber(cells.front());
        if (!value || cells.front().find_first_of(".,") != std::string_view::npos ||
            (previous && *value != *previous + 1))
            return false;
        previous = value;
    }
    return rows.size() >= 3;
}

Result<RowFormat> formatByHeading(const SampleLine &heading, char separator, SampleLines rows)
{
    const QStringList names = heading.names(separator);
    return PointColumns::named(names).map([&](const PointColumns &columns) {
        RowFormat format{.columns = columns,
                         .width = static_cast<std::size_t>(names.size()),
                         .separator = separator,
                         .heading = heading.text};
        // A heading in a comment need not be separated as the rows are.
        if (isComment(heading.text) && !rows.empty())
            format.separator = rows.front().separatorAsRow().value_or(separator);
        if (columns.colour)
            format.colourScale = ValueRange(rows, format.separator, *columns.colour).colourScale();
        return format;
    });
}

Result<RowFormat> formatByValues(SampleLines titles, char separator, SampleLines rows)
{
    RowFormat format{.width = rows.front().cells(separator).size(), .separator = separator};
    if (!titles.empty() && !isComment(titles.back().text)) {
        const QStringList names = titles.back().names(separator);
        const bool fitsRows = static_cast<std::size_t>(names.size()) == format.width && !names.contains(QString());
        if (PointColumns::axesAmong(names) > 1 || (fitsRows && separator != ' '))
            return formatByHeading(titles.back(), separator, rows);
    }
    if (format.width > 3 && startsWithPointNumbers(rows, separator))
        return failure(Text::tr("The first column counts up, so it may be x or the number of the point."), {},
                       Text::tr("Put a line with the names of the columns first, such as: id x y z."));
    const auto takeColourAt = [&](std::size_t first) {
        const std::array at{first, first + 1, first + 2};
        if (first + 3 <= format.width && ValueRange(rows, separator, at).looksLikeColour())
            format.columns.colour = at;
        return format.columns.colour.has_value();
    };
    if (format.width == 4 || format.width == 5 || (format.width == 7 && takeColourAt(4)))
        format.columns.intensity = 3;
    else if (takeColourAt(3) && format.width == 7)
        format.columns.intensity = 6;
    return format;
}

struct TextTable
{
    RowFormat format;
    /// The number of the last line that is no row.
    qint64 preamble = 0;
};

Result<TextTable> findTable(SampleLines sample)
{
    const auto firstSoundRow = std::ranges::find_if(sample, [](const SampleLine &line) {
        const auto separator = line.separatorAsRow();
        return separator && line.numbers(*separator) == std::ssize(line.cells(*separator));
    });
    // From the last, since a title may speak of x, y and z too.
    for (std::size_t index = firstSoundRow - sample.begin(); index-- > 0;) {
        if (const auto separator = sample[index].separatorAsHeading())
            return formatByHeading(sample[index], *separator, sample.subspan(index + 1))
                .map([&](const RowFormat &format) { return TextTable{format, sample[index].number}; });
    }
    const auto firstRow =
        std::ranges::find_if(sample, [](const SampleLine &line) { return line.separatorAsRow().has_value(); });
    const SampleLines titles(sample.begin(), firstRow);
    if (firstRow == sample.end())
        return failure(
            Text::tr("Its first lines have neither columns named x, y and z nor rows of three numbers."));
    return formatByValues(titles, *firstRow->separatorAsRow(), {firstRow, sample.end()})
        .map(
            [&](const RowFormat &format) { return TextTable{format, titles.empty() ? 0 : titles.back().number}; });
}

} // namespace

OpenedCloud openPointText(OpenFile file)
{
    constexpr std::size_t sampleLength = 300;
    constexpr qsizetype sampleSize = 256 << 10;
    LineReader lines(std::move(file));
    std::vector<SampleLine> sample;
    for (qsizetype size = 0; sample.size() < sampleLength && size < sampleSize;
         size += sample.back().text.size()) {
        const auto line = lines.next();
        if (!line)
            return failure(line.error());
        if (line->isEmpty())
            break;
        sample.push_back({lines.lineNumber(), *line});
    }
    auto table = findTable(sample);
    if (!table)
        return failure(Text::tr("The points in %1 cannot be made out.").arg(lines.path()), table.error().seen,
                       table.error().remedy);
    RowFormat &format = table->format;
    format.takesDecimalComma = format.separator != ',' || showsDecimalComma(sample);
    const bool isPts = lines.path().endsWith(u".pts", Qt::CaseInsensitive);
    if (isPts)
        format.extent = RowFormat::Extent::CountedRuns;
    lines.rewind();
    while (lines.lineNumber() < table->preamble) {
        const auto line = lines.next();
        if (!line || line->isEmpty())
            break;
        if (isPts)
            format.points = line->toULongLong();
    }
    auto reader = openRows(std::move(lines), format);
    if (reader)
        (*reader)->format = isPts ? u"PTS"_s : Text::tr("Text");
    return reader;
}

} // namespace lidarscope
