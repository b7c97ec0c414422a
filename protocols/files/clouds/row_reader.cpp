#include "protocols/files/clouds/row_reader.h"

#include "protocols/files/clouds/cells.h"

#include <QRegularExpression>

#include <bit>

namespace lidarscope {
namespace {

using Extent = RowFormat::Extent;

/// PCL writes the four bytes either as an integer or as the float that has those bits.
Rgb unpackColour(double value)
{
    const bool isInteger = value == std::floor(value) && value >= 0 && value <= 0xFFFFFFFF;
    const float asFloat = std::abs(value) <= std::numeric_limits<float>::max() ? static_cast<float>(value) : 0;
    const quint32 bits = isInteger ? static_cast<quint32>(value) : std::bit_cast<quint32>(asFloat);
    return {static_cast<quint8>(bits >> 16), static_cast<quint8>(bits >> 8), static_cast<quint8>(bits)};
}

class RowReader : public CloudReader
{
public:
    RowReader(LineReader lines, RowFormat rows)
        : m_lines(std::move(lines)), m_rows(std::move(rows)), m_claimed(m_rows.points)
    {}

    Result<PointBatch> read() override
    {
        constexpr int batchLines = 20'000;
        PointBatch batch{m_rows.columns.attributes()};
        for (int count = 0; count < batchLines && !m_ended; ++count) {
            const Status taken =
                m_lines.next().and_then([&](const QByteArray &line) { return take(line, batch); });
            if (!taken)
                return failure(taken.error());
        }
        return batch;
    }

    bool atEnd() const override { return m_ended; }
    int percent() const override { return m_ended ? 100 : m_lines.percent(); }

private:
    Status take(const QByteArray &line, PointBatch &batch)
    {
        if (line.isEmpty()) {
            m_ended = true;
            return m_done < m_claimed ? failure(claimsTooMuch(m_lines.path(), m_claimed)) : Status();
        }
        splitCells(line, m_rows.separator, m_cells);
        if (m_cells.empty() || isComment(line) || line == m_rows.heading)
            return {};
        if (m_done == m_claimed && (m_rows.extent == Extent::Counted || m_rows.extent == Extent::CountedPart)) {
            m_ended = true;
            if (m_rows.extent == Extent::Counted)
                warning = {Text::tr("The file goes on after the %1 points that its header claims.").arg(m_claimed),
                           Text::tr("The rest was not read.")};
            return {};
        }
        if (m_rows.extent == Extent::CountedRuns && m_cells.size() == 1) {
            bool isCount = false;
            m_claimed += line.toUInt(&isCount);
            if (isCount)
                return {};
        }
        ++m_done;
        return takePoint(batch);
    }

    Status takePoint(PointBatch &batch)
    {
        // Only where cells have a separator of their own can the last ones be empty.
        const bool mayBeShort = m_rows.separator != ' ' && !m_rows.heading.isEmpty();
        if (m_cells.size() > m_rows.width || (m_cells.size() < m_rows.width && !mayBeShort))
            return failure(
                Text::tr("%1 has %n value(s), not %2.", nullptr, static_cast<int>(m_cells.size()))
                    .arg(m_lines.place(), QString::number(m_rows.width)),
                {},
                m_rows.separator == ',' && m_cells.size() > m_rows.width
                    ? Text::tr("If decimals are written with a comma, separate the values with semicolons.")
                    : Text::tr("Correct or remove that line."));
        m_cells.resize(m_rows.width);
        const PointColumns &columns = m_rows.columns;
        const auto optional = [&](std::size_t column) { return m_cells[column].empty() ? 0 : number(column); };
        const auto channel = [&](std::size_t index) {
            return toChannel(optional((*columns.colour)[index]) * m_rows.colourScale + 0.5);
        };
        const Vec3 position{number(columns.position[0]) * columns.unit[0],
                            number(columns.position[1]) * columns.unit[1],
                            number(columns.position[2]) * columns.unit[2]};
        Rgb colour;
        if (columns.colour)
            colour = {channel(0), channel(1), channel(2)};
        else if (columns.packedColour)
            colour = unpackColour(optional(*columns.packedColour));
        batch.add(position, columns.intensity ? toIntensity(optional(*columns.intensity)) : 0, colour);
        return m_status;
    }

    /// The first cell that is no number is kept in `m_status`.
    double number(std::size_t column)
    {
        const std::string_view cell = m_cells[column];
        const std::optional<double> value = parseNumber(cell);
        m_sawPoint |= cell.find('.') != std::string_view::npos;
        m_sawComma |= cell.find(',') != std::string_view::npos;
        const bool isAmbiguous = m_sawComma && (m_sawPoint || !m_rows.takesDecimalComma);
        if (m_status && isAmbiguous)
            m_status = failure(Text::tr("%1: %2 is ambiguous.").arg(m_lines.place(), quotedCell(cell)),
                               Text::tr("A comma or a point in this file may mark decimals or thousands."),
                               Text::tr("Save it with decimal points and no thousands separators."));
        else if (m_status && !value)
            m_status = failure(Text::tr("%1: %2 is not a number.").arg(m_lines.place(), quotedCell(cell)), {},
                               Text::tr("Correct or remove that line."));
        return value.value_or(0);
    }

    LineReader m_lines;
    RowFormat m_rows;
    Cells m_cells;
    Status m_status;
    quint64 m_claimed;
    quint64 m_done = 0;
    bool m_ended = false;
    bool m_sawPoint = false;
    bool m_sawComma = false;
};

} // namespace

RowFormat RowFormat::declared(const QList<PointField> &fields, const PointColumns &columns, Extent extent,
                              quint64 points)
{
    RowFormat format{
        .columns = columns, .width = static_cast<std::size_t>(fields.size()), .extent = extent, .points = points};
    if (columns.colour)
        format.colourScale = colourScaleOf(*fields[static_cast<qsizetype>(columns.colour->front())].type);
    return format;
}

bool isComment(const QByteArray &line)
{
    // A spreadsheet's "#N/A" or "#REF!" stands in a point's row, which must not vanish as a comment.
    static const QRegularExpression failedCell(uR"(^#(N/A|NV\b|[A-Z/0]+[!?]|#+[,;\t]))"_s);
    return line.startsWith("//") || (line.startsWith('#') && !QString::fromUtf8(line).contains(failedCell));
}

OpenedCloud openRows(LineReader lines, const RowFormat &format)
{
    // A value takes a digit and a separator at least.
    if (format.points > static_cast<quint64>(lines.bytesLeft() + 1) / (2 * format.width))
        return failure(claimsTooMuch(lines.path(), format.points));
    return std::make_unique<RowReader>(std::move(lines), format);
}

} // namespace lidarscope
