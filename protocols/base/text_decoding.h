#pragma once

#include "protocols/base/result.h"

#include <QStringConverter>

namespace lidarscope {

QStringConverter::Encoding encodingOf(QByteArrayView bytes);

/// Text as people save it: UTF-8, UTF-16 or UTF-32 with or without a byte-order mark, or else a legacy code page,
/// which is read as Latin-1. Every kind of line end becomes "\n".
QString decodeText(QByteArrayView bytes);

Result<QString> readTextFile(const QString &path, qint64 limit);

} // namespace lidarscope
