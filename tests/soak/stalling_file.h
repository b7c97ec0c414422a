#pragma once

#include <QString>

#include <atomic>
#include <thread>

namespace lidarscope::soak {

/// A file on a disk that can stall: a small named pipe, which a thread copies to a real file.
class StallingFile
{
public:
    /// Nothing can be written while `isStalled` is set. Someone must open `path` before this is finished.
    StallingFile(const QString &path, const std::atomic<bool> &isStalled);
    ~StallingFile();
    Q_DISABLE_COPY_MOVE(StallingFile)

    const QString &path() const { return m_path; }
    /// Waits until the writer has closed it, and gives the path of the real file.
    QString finish();

private:
    QString copyPath() const { return m_path + QLatin1StringView(".copy"); }

    QString m_path;
    std::thread m_copier;
};

} // namespace lidarscope::soak
