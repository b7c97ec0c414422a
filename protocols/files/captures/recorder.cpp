#include "protocols/files/captures/recorder.h"

#include "protocols/base/files.h"
#include "protocols/base/output_file.h"

namespace lidarscope::recording {
namespace {

constexpr qsizetype mostWaitingBytes = 1 << 20;

} // namespace

Recorder::Recorder(const QString &path, const Preamble &preamble) : m_file(path), m_encoder(preamble)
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

Recorder::~Recorder()
{
    write();
}

Result<std::unique_ptr<Recorder>> Recorder::start(const QString &path, const Preamble &preamble)
{
    std::unique_ptr<Recorder> recorder(new Recorder(path, preamble));
    if (recorder->m_file.open(QIODevice::WriteOnly | QIODevice::Unbuffered))
        recorder->write();
    if (!recorder->isRunning())
        return failure(recorder->m_error ? Error{recorder->m_error->seen} : writeError(recorder->m_file));
    return recorder;
}

void Recorder::add(const Packet &packet)
{
    if (!isRunning())
        return;
    m_encoder.add(packet);
    if (m_encoder.waitingBytes() > mostWaitingBytes)
        write();
}

void Recorder::write()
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

Status Recorder::finish()
{
    write();
    m_flusher.stop();
    m_file.close();
    return m_error ? failure(*m_error) : Status();
}

Status saveRecording(const QString &path, const Preamble &preamble, const PacketLog &history)
{
    OutputFile file(path);
    Encoder encoder(preamble);
    for (const Packet &packet : history.packets()) {
        encoder.add(packet);
        if (encoder.waitingBytes() > mostWaitingBytes && !file.write(encoder.take()))
            return file.status();
    }
    return file.write(encoder.take()).and_then([&] { return file.commit(); });
}

} // namespace lidarscope::recording
