#pragma once

#include <QTemporaryDir>

namespace lidarscope::testing {

/// Ends the process if the file cannot be written.
void writeFile(const QString &path, const QByteArray &content);

class ScratchFolder
{
public:
    QString path(const QString &name = {}) const { return m_folder.filePath(name); }
    /// Gives the path. Ends the process if the file cannot be written.
    QString save(const QString &name, const QByteArray &content) const;

private:
    QTemporaryDir m_folder;
};

} // namespace lidarscope::testing
