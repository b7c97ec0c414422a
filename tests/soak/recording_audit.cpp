#include "tests/soak/recording_audit.h"

#include "protocols/devices/common/adapter.h"

namespace lidarscope::soak {

RecordingAudit::RecordingAudit(Session &session) : m_session(&session)
{
    connect(&session, &Session::updated, this, &RecordingAudit::follow);
    connect(&session, &Session::closed, this, &RecordingAudit::conclude);
    session.tellAdapter([&session, witness = m_witness, path = nextPath()](Adapter &adapter) {
        connect(&adapter, &Adapter::packetSeen, &adapter, [witness](const Packet &packet) {
            if (packet.type->reassembled)
                return;
            witness->account.add(packet.channel, packet.direction, packet.bytes);
            ++witness->packets;
        });
        // On the session's own thread this acts at once, so the file and the account start with the same packet.
        session.startRecording(path);
    });
}

QString RecordingAudit::nextPath()
{
    return m_unreadFiles.emplace_back(m_folder.filePath(u"%1.pcapng"_s.arg(++m_files)), m_isDiskStalled).path();
}

void RecordingAudit::stallDisk(bool isStalled)
{
    m_isDiskStalled = isStalled;
    m_isDiskStalled.notify_all();
}

void RecordingAudit::changeFile()
{
    m_session->startRecording(nextPath());
}

void RecordingAudit::follow(const SessionUpdate &update)
{
    if (!update.recording)
        return;
    m_hasStarted = true;
    if (update.recording->error)
        m_flaws += update.recording->error->text();
    while (m_unreadFiles.size() > 1 && m_unreadFiles.back().path() == update.recording->path)
        readOldestFile();
}

void RecordingAudit::readOldestFile()
{
    const QString path = m_unreadFiles.front().finish();
    const Status read = std::exchange(m_losesNextFile, false) ? Status() : m_onDisk.addRecording(path);
    if (!read)
        m_flaws += read.error().text();
    m_unreadFiles.pop_front();
}

void RecordingAudit::conclude()
{
    while (!m_unreadFiles.empty())
        readOldestFile();
    if (m_onDisk != m_witness->account)
        m_flaws += u"The %1 bytes in its files are not the %2 bytes of its packets."_s.arg(m_onDisk.bytes())
                       .arg(m_witness->account.bytes());
    m_hasEnded = true;
}

} // namespace lidarscope::soak
