#pragma once

#include "protocols/base/result.h"

#include <QFile>

namespace lidarscope {

Status openForReading(QFile &file);
/// False for a pipe, which cannot be read twice.
bool isPlainFileOrFolder(const QString &path);
Error readError(const QFileDevice &file);
Error writeError(const QFileDevice &file);
/// The whole of a file, unless it is larger than `limit` bytes.
Result<QByteArray> readWholeFile(const QString &path, qint64 limit);

} // namespace lidarscope
