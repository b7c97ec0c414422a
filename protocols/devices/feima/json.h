#pragma once

#include "protocols/wire/packet.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QJsonValue>

#include <tl/expected.hpp>

// JSON from a device, whose vendor gives the names of most values but not their types.
namespace lidarscope::feima {

inline constexpr qsizetype largestJson = 256 << 10;
inline constexpr int deepestJson = 32;

/// Any one value, within the limits above.
tl::expected<QJsonValue, Fault> parseJson(QByteArrayView text);
/// Empty unless `text` is an object.
QJsonObject objectIn(QByteArrayView text);
QByteArray writeJson(const QJsonValue &value);
/// The tree of a text that `parseJson` takes, with the place of every value, which Qt's parser does not tell.
Field jsonTree(QByteArrayView text);

/// A finite number, also where it comes as text or as a boolean.
std::optional<double> numberOf(const QJsonValue &value);
std::optional<qint64> integerOf(const QJsonValue &value);
/// A string as it is, nothing for null, and JSON for the rest.
QString textOf(const QJsonValue &value);

} // namespace lidarscope::feima
