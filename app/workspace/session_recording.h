#pragma once

#include "app/workspace/session_update.h"
#include "protocols/files/captures/decoder_context.h"
#include "protocols/files/captures/recorder.h"

#include <QThreadPool>

namespace lidarscope {

/// Follows an adapter from its start, so that a recording can begin at any moment. It lives on the adapter's
/// thread, where a stalled window costs it nothing.
class SessionRecording : public QObject
{
    Q_OBJECT

public:
    SessionRecording(Adapter &adapter, DeviceKind kind);

    void start(const QString &path);
    void stop();
    /// Writes on another thread, so that the link is not kept waiting.
    void save(const PacketLog &history, const QString &path, Completion done);

signals:
    void changed(const lidarscope::SessionUpdate::Recording &state);

private:
    void report();

    Adapter *m_adapter;
    DeviceKind m_kind;
    recording::DecoderContext m_context;
    std::unique_ptr<recording::Recorder> m_recorder;
    /// Its destructor waits for a file that is being saved.
    QThreadPool m_savers;
};

} // namespace lidarscope
