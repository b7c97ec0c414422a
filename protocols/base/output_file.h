#pragma once

#include "protocols/base/result.h"

#include <QSaveFile>

namespace lidarscope {

/// A file that appears whole, on `commit`, or not at all. After one failure every call reports that failure.
class OutputFile
{
public:
    explicit OutputFile(const QString &path);

    Status status() const { return m_status; }
    qint64 position() const { return m_file.pos(); }
    Status write(const QByteArray &bytes);
    Status overwriteStart(const QByteArray &bytes);
    Status commit();

private:
    Status check(bool succeeded);

    QSaveFile m_file;
    Status m_status;
};

} // namespace lidarscope
