#include "tests/support/scratch_folder.h"

#include "protocols/base/files.h"

#include <QDir>

namespace lidarscope::testing {

void writeFile(const QString &path, const QByteArray &content)
{
    QFile file(path);
    QDir().mkpath(QFileInfo(file).path());
    // A file that is emptied and written again is flushed to the disk, and a new one is not.
    file.remove();
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size() || !file.flush())
        qFatal("%s", qPrintable(writeError(file).text()));
}

QString ScratchFolder::save(const QString &name, const QByteArray &content) const
{
    writeFile(path(name), content);
    return path(name);
}

} // namespace lidarscope::testing
