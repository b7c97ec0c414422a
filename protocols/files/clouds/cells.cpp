#include "protocols/files/clouds/cells.h"

#include <fast_float/fast_float.h>

namespace lidarscope {

std::string_view without(std::string_view text, std::string_view padding)
{
    const std::size_t first = text.find_first_not_of(padding);
    if (first == std::string_view::npos)
        return {};
    return text.substr(first, text.find_last_not_of(padding) - first + 1);
}

void splitCells(const QByteArray &line, char separator, Cells &cells)
{
    cells.clear();
    const std::string_view text(line.data(), line.size());
    const bool byBlanks = separator == ' ';
    bool inQuotes = false;
    std::size_t start = 0;
    for (std::size_t at = 0; at <= text.size(); ++at) {
        if (at < text.size()) {
            inQuotes ^= text[at] == '"';
            const bool separates = text[at] == separator || (byBlanks && text[at] == '\t');
            if (inQuotes || !separates)
                continue;
        }
        if (!byBlanks || at > start)
            cells.push_back(without(text.substr(start, at - start), " \t\"'"));
        start = at + 1;
    }
    while (!cells.empty() && cells.back().empty())
        cells.pop_back();
}

std::optional<double> parseNumber(std::string_view cell)
{
    if (cell.starts_with('+'))
        cell.remove_prefix(1);
    const char mark = cell.find(',') == std::string_view::npos ? '.' : ',';
    const QByteArrayView text(cell);
    double value = 0;
    const auto parsed = fast_float::from_chars_advanced(
        text.begin(), text.end(), value, fast_float::parse_options(fast_float::chars_format::general, mark));
    if (parsed.ec != std::errc() || parsed.ptr != text.end())
        return std::nullopt;
    return value;
}

QString quotedCell(std::string_view cell)
{
    return u'"' + printable(QString::fromUtf8(QByteArrayView(cell)).left(40)) + u'"';
}

} // namespace lidarscope
