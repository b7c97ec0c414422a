#include "tests/soak/stalling_file.h"

#include <QFile>

#include <array>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace lidarscope::soak {

StallingFile::StallingFile(const QString &path, const std::atomic<bool> &isStalled) : m_path(path)
{
    if (mkfifo(QFile::encodeName(path).constData(), 0600) != 0)
        qFatal("No named pipe can be made");
    m_copier = std::thread([this, &isStalled] {
        std::array<char, 4096> piece{};
        QFile pipe(m_path);
        QFile copy(copyPath());
        if (!pipe.open(QIODevice::ReadOnly) || !copy.open(QIODevice::WriteOnly))
            qFatal("The named pipe cannot be copied");
        fcntl(pipe.handle(), F_SETPIPE_SZ, piece.size());
        for (ssize_t size = 0; (size = read(pipe.handle(), piece.data(), piece.size())) > 0;) {
            isStalled.wait(true);
            copy.write(piece.data(), size);
        }
    });
}

StallingFile::~StallingFile()
{
    QFile::remove(finish());
    QFile::remove(m_path);
}

QString StallingFile::finish()
{
    if (m_copier.joinable())
        m_copier.join();
    return copyPath();
}

} // namespace lidarscope::soak
