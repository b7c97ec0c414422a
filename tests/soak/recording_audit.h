#pragma once

#include "app/workspace/session.h"
#include "tests/soak/stalling_file.h"
#include "tests/soak/traffic_account.h"

#include <QTemporaryDir>

#include <atomic>
#include <list>

namespace lidarscope::soak {

/// Records a session until it closes, and holds the files against its own account of the packets that the adapter
/// announced. It asks the recorder for no figure.
class RecordingAudit : public QObject
{
public:
    explicit RecordingAudit(Session &session);

    /// Records on into a new file. The last is read and deleted, so that a long run does not fill the disk.
    void changeFile();
    void stallDisk(bool isStalled);
    /// Sabotage: the next file is deleted unread.
    void loseNextFile() { m_losesNextFile = true; }

    bool hasStarted() const { return m_hasStarted; }
    bool hasEnded() const { return m_hasEnded; }
    /// It rises while the window or the disk stalls too.
    qint64 packetsSeen() const { return m_witness->packets; }
    qint64 bytesOnDisk() const { return m_onDisk.bytes(); }
    /// Once it has ended: what is wrong with the recordings.
    const QStringList &flaws() const { return m_flaws; }

private:
    /// Written by the session's thread.
    struct Witness
    {
        std::atomic<qint64> packets = 0;
        TrafficAccount account;
    };

    QString nextPath();
    void follow(const SessionUpdate &update);
    void readOldestFile();
    void conclude();

    Session *m_session;
    std::shared_ptr<Witness> m_witness = std::make_shared<Witness>();
    TrafficAccount m_onDisk;
    QTemporaryDir m_folder;
    std::atomic<bool> m_isDiskStalled = false;
    std::list<StallingFile> m_unreadFiles;
    QStringList m_flaws;
    int m_files = 0;
    bool m_hasStarted = false;
    bool m_hasEnded = false;
    bool m_losesNextFile = false;
};

} // namespace lidarscope::soak
