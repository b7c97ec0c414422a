#pragma once

#include "protocols/base/text.h"

#include <optional>
#include <string_view>
#include <vector>

namespace lidarscope {

using Cells = std::vector<std::string_view>;

/// Cuts `line` at `separator`, where a space stands for any run of spaces and tabs. Cells lose their quotes and
/// padding, and empty ones at the end are dropped.
void splitCells(const QByteArray &line, char separator, Cells &cells);
/// Takes a decimal point or a decimal comma.
std::optional<double> parseNumber(std::string_view cell);
/// A cell as it may be shown in a message.
QString quotedCell(std::string_view cell);

/// `text` less any of the characters of `padding` at its ends.
std::string_view without(std::string_view text, std::string_view padding);

} // namespace lidarscope
