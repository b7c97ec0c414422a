#pragma once

#include "protocols/base/result.h"

namespace lidarscope {

/// Reads hex as people paste it: bare, with spaces, colons, dashes or commas, with 0x or \x, or as a C array.
Result<QByteArray> bytesFromHex(const QString &text);

QString cArrayOf(QByteArrayView bytes);

} // namespace lidarscope
