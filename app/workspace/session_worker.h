#pragma once

#include "app/pipeline/open_source.h"
#include "app/workspace/view_sink.h"
#include "protocols/files/player.h"

namespace lidarscope {

/// The part of a session that lives on the source's thread.
class SessionWorker : public QObject
{
public:
    SessionWorker(Source address, UpdateBox &updates) : m_address(std::move(address)), m_updates(&updates) {}

    /// Opens the source, unless it is open, and starts it.
    void start();
    /// Stops the device, closes a recording, and lets go of the source.
    void close(const Completion &done);
    // Each is null unless the source is open and of that sort.
    Adapter *adapter() const { return qobject_cast<Adapter *>(m_source.get()); }
    Player *player() const { return qobject_cast<Player *>(m_source.get()); }
    Recorder *recorder() const { return m_recorder.get(); }
    /// Both start the map afresh.
    void setPlacement(Placement placement);
    void clearMap();
    /// Runs `call`, on any thread, once all that the source has reported is in the update.
    void afterUpdate(const std::function<void()> &call);

private:
    /// In place of any source before it. A failure is posted as a finding.
    bool open();
    void openDetectedDevice();

    Source m_address;
    UpdateBox *m_updates;
    bool m_isClosing = false;
    SourcePtr m_source;
    std::unique_ptr<ViewSink> m_view;
    std::unique_ptr<Pipeline> m_pipeline;
    std::unique_ptr<Recorder> m_recorder;
};

} // namespace lidarscope
