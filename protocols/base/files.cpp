#include "protocols/base/files.h"

#include <QFileInfo>

#include <filesystem>

namespace lidarscope {

Status openForReading(QFile &file)
{
    const QFileInfo info(file.fileName());
    if (!info.exists())
        return failure(Text::tr("There is no file at %1.").arg(file.fileName()));
    if (info.isDir())
        return failure(Text::tr("%1 is a folder, not a file.").arg(file.fileName()));
    // Reading a serial port as a file would block for ever.
    if (std::error_code ignored; std::filesystem::is_character_file(info.filesystemFilePath(), ignored))
        return failure(
            Text::tr("%1 is a device, not a file.").arg(file.fileName()), {},
            Text::tr("For a serial port, put the kind of device first, as in KIND:%1.").arg(file.fileName()));
    if (!file.open(QIODevice::ReadOnly))
        return failure(readError(file));
    return {};
}

bool isPlainFileOrFolder(const QString &path)
{
    const QFileInfo info(path);
    return info.isFile() || info.isDir();
}

Error readError(const QFileDevice &file)
{
    return {Text::tr("%1 cannot be read: %2.").arg(file.fileName(), file.errorString())};
}

Error writeError(const QFileDevice &file)
{
    return {Text::tr("%1 cannot be written: %2.").arg(file.fileName(), file.errorString())};
}

Result<QByteArray> readWholeFile(const QString &path, qint64 limit)
{
    QFile file(path);
    if (const Status status = openForReading(file); !status)
        return failure(status.error());
    if (file.size() > limit)
        return failure(Text::tr("%1 is larger than the limit of %2 MiB for this kind of file.")
                           .arg(path, QString::number(limit >> 20)));
    QByteArray content = file.read(file.size());
    if (file.error() != QFileDevice::NoError)
        return failure(readError(file));
    return content;
}

} // namespace lidarscope
