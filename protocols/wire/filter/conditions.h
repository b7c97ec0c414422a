#pragma once

#include "protocols/wire/filter/tokens.h"

// The leaves of a filter: a name alone, or a name compared with a value.
namespace lidarscope::filtering {

using Parsed = tl::expected<Filter::Test, FilterError>;

/// What every packet has. A field with one of these names is reached behind `fieldPrefix`.
QStringList propertyNames();
inline constexpr QLatin1StringView fieldPrefix{"fields."};
/// These letters stand for the first elements of a list.
inline constexpr QLatin1StringView axisLetters{"xyzw"};

/// The keys from the outermost field inwards. Empty for a property.
QStringList pathOf(const QString &name);

Parsed presenceOf(const Token &name);
Parsed comparisonOf(const Token &name, const Token &relation, const Token &value);

} // namespace lidarscope::filtering
