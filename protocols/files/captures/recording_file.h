#pragma once

#include "protocols/files/captures/encoder.h"
#include "protocols/wire/packet_log.h"

#include <QElapsedTimer>
#include <QFile>

namespace lidarscope::recording {

/// Shared, so that handing a million packets to another thread costs nothing.
using Packets = std::shared_ptr<const PacketLog>;

/// Packets that have passed, and the events among them.
struct History
{
    /// It may be null.
    Packets packets;
    QList<Event> events;
};

/// Writes packets to a file as they come, and hands them to the system four times a second.
class RecordingFile : public QObject
{
    Q_OBJECT

public:
    static Result<std::unique_ptr<RecordingFile>> start(const QString &path, const Preamble &preamble);
    ~RecordingFile() override;

    void add(const Packet &packet);
    void add(const Event &event);
    void add(const History &history);
    /// Writes what is waiting, and closes the file.
    void finish();

    QString path() const { return m_file.fileName(); }
    bool isRunning() const { return m_file.isOpen(); }
    /// Why it has stopped by itself.
    const std::optional<Error> &error() const { return m_error; }
    qint64 bytesWritten() const { return m_bytesWritten; }
    std::chrono::milliseconds elapsed() const { return std::chrono::milliseconds(m_sinceStart.elapsed()); }

signals:
    /// Four times a second while it runs, and once after a write has failed.
    void progressed();

private:
    RecordingFile(const QString &path, const Preamble &preamble);
    void write();

    QFile m_file;
    Encoder m_encoder;
    QTimer m_flusher;
    QElapsedTimer m_sinceStart;
    qint64 m_bytesWritten = 0;
    std::optional<Error> m_error;
};

/// Writes a recording that appears whole or not at all.
Status saveRecording(const QString &path, const Preamble &preamble, const History &history);

} // namespace lidarscope::recording
