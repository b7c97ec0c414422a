#include "protocols/links/file_link.h"

#include "protocols/base/files.h"

namespace lidarscope {

FileLink::FileLink(const QString &path) : m_file(path)
{
    connect(&m_pump, &QTimer::timeout, this, &FileLink::readBlock);
}

void FileLink::open()
{
    if (const Status status = openForReading(m_file); !status) {
        emit failed(status.error());
        return;
    }
    m_openedAt = now();
    emit opened();
    m_pump.start(0ms);
}

void FileLink::readBlock()
{
    constexpr qint64 blockSize = 1 << 16;
    const QByteArray block = m_file.read(blockSize);
    if (!block.isEmpty())
        emit received(block, m_openedAt, Direction::FromDevice);
    else if (m_file.error() != QFileDevice::NoError)
        emit failed(readError(m_file));
    else
        emit ended();
}

} // namespace lidarscope
