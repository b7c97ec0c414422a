#pragma once

#include "protocols/base/result.h"

#include <QFile>

namespace lidarscope {

Status openForReading(QFile &file);
Error readError(const QFileDevice &file);
Error writeError(const QFileDevice &file);
/// The whole of a file, unless it is larger than `limit` bytes.
Result<QByteArray> readWholeFile(const QString &path, qint64 limit);

} // namespace lidarscope
