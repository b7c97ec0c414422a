#include "app/workspace/session_recording.h"

namespace lidarscope {

using recording::Preamble;
using recording::Recorder;

SessionRecording::SessionRecording(Adapter &adapter, DeviceKind kind)
    : m_adapter(&adapter), m_kind(std::move(kind)), m_context(m_kind)
{
    m_savers.setMaxThreadCount(1);
    connect(&adapter, &Adapter::packetSeen, this, [this](const Packet &packet) {
        m_context.note(packet);
        if (m_recorder)
            m_recorder->add(packet);
    });
}

void SessionRecording::start(const QString &path)
{
    stop();
    auto started = Recorder::start(path, Preamble::of(*m_adapter, m_kind, m_context.latest()));
    if (!started) {
        emit changed({.path = path, .error = started.error()});
        return;
    }
    m_recorder = std::move(*started);
    connect(m_recorder.get(), &Recorder::progressed, this, &SessionRecording::report);
    report();
}

void SessionRecording::stop()
{
    if (m_recorder && m_recorder->isRunning()) {
        // A failure is in the report.
        std::ignore = m_recorder->finish();
        report();
    }
    m_recorder.reset();
}

void SessionRecording::report()
{
    emit changed({m_recorder->path(), m_recorder->isRunning(), m_recorder->bytesWritten(), m_recorder->elapsed(),
                  m_recorder->error()});
}

void SessionRecording::save(const PacketLog &history, const QString &path, Completion done)
{
    if (history.packets().empty()) {
        done(failure(tr("There are no packets to save.")));
        return;
    }
    if (m_recorder && m_recorder->isRunning() && m_recorder->path() == path) {
        done(failure(tr("%1 is being recorded to.").arg(path), {}, tr("Choose another name.")));
        return;
    }
    const Preamble preamble = Preamble::of(*m_adapter, m_kind, m_context.before(history.packets().front().id));
    m_savers.start([this, preamble, history, path, done = std::move(done)] {
        const Result<Outcome> result =
            recording::saveRecording(path, preamble, history).map([] { return Outcome(); });
        QMetaObject::invokeMethod(this, [done, result] { done(result); });
    });
}

} // namespace lidarscope
