#include "protocols/files/captures/recording_file.h"

#include "protocols/base/files.h"
#include "protocols/base/output_file.h"

namespace lidarscope::recording {
namespace {

constexpr qsizetype mostWaitingBytes = 1 << 20;

/// Calls `add` with the packets and events in the order in which they came, until it returns false.
template <typename Add>
void inOrder(const History &history, const Add &add)
{
    if (!history.packets)
        return;
    auto event = history.events.begin();
    for (const Packet &packet : history.packets->packets()) {
        for (; event != history.events.end() && event->packet < packet.id; ++event)
            add(*event);
        if (!add(packet))
            return;
    }
    std::for_each(event, history.events.end(), add);
}

} // namespace

RecordingFile::RecordingFile(const QString &path, const Preamble &preamble) : m_file(path), m_encoder(preamble)
{
    m_sinceStart.start();
    connect(&m_flusher, &QTimer::timeout, this, [this] {
        write();
        if (!isRunning())
            m_flusher.stop();
        emit progressed();
    });
    m_flusher.start(250ms);
}

RecordingFile::~RecordingFile()
{
    write();
}

Result<std::unique_ptr<RecordingFile>> RecordingFile::start(const QString &path, const Preamble &preamble)
{
    std::unique_ptr<RecordingFile> file(new RecordingFile(path, preamble));
    if (file->m_file.open(QIODevice::WriteOnly | QIODevice::Unbuffered))
        file->write();
    if (!file->isRunning())
        return failure(file->m_error ? Error{file->m_error->seen} : writeError(file->m_file));
    return file;
}

void RecordingFile::add(const Packet &packet)
{
    if (!isRunning())
        return;
    m_encoder.add(packet);
    if (m_encoder.waitingBytes() > mostWaitingBytes)
        write();
}

void RecordingFile::add(const Event &event)
{
    if (isRunning())
        m_encoder.add(event);
}

void RecordingFile::add(const History &history)
{
    inOrder(history, [this](const auto &item) {
        add(item);
        return isRunning();
    });
}

void RecordingFile::write()
{
    const QByteArray bytes = m_encoder.take();
    for (QByteArrayView rest = bytes; isRunning() && !rest.isEmpty();) {
        // A write that fills the disk succeeds in part, and only the next one tells why.
        if (const qint64 written = m_file.write(rest.data(), rest.size()); written > 0) {
            m_bytesWritten += written;
            rest = rest.sliced(written);
        } else {
            m_error = {writeError(m_file).seen, tr("The recording has stopped, and what was written is kept."),
                       tr("Make room, or record to another disk.")};
            m_file.close();
        }
    }
}

void RecordingFile::finish()
{
    write();
    m_flusher.stop();
    m_file.close();
}

Status saveRecording(const QString &path, const Preamble &preamble, const History &history)
{
    OutputFile file(path);
    Encoder encoder(preamble);
    inOrder(history, [&](const auto &item) {
        encoder.add(item);
        return encoder.waitingBytes() <= mostWaitingBytes || file.write(encoder.take());
    });
    return file.write(encoder.take()).and_then([&] { return file.commit(); });
}

} // namespace lidarscope::recording
