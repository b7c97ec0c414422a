#pragma once

#include "app/pipeline/map/point_map.h"
#include "app/workspace/device.h"
#include "app/workspace/session_recording.h"
#include "app/workspace/throttle.h"

#include <QMutex>

namespace lidarscope {

/// The part of a session that lives on its thread. Only `takeUpdate` may be called from another.
class SessionWorker : public QObject
{
    Q_OBJECT

public:
    explicit SessionWorker(Source source);

    /// Connects and starts streaming.
    void start();
    /// Null until `start` has made one.
    Adapter *adapter() const { return m_device.adapter.get(); }
    /// Null unless the source is a recording or a capture.
    recording::Player *player() const { return m_device.player.get(); }
    /// Null unless the source is live.
    SessionRecording *recorder() const { return m_recorder.get(); }
    /// Both start the map afresh.
    void setPlacement(Placement placement);
    void clearMap();
    void publishState();

    SessionUpdate takeUpdate();

signals:
    /// Once after each `takeUpdate`, however much happens before the next.
    void updateWaiting();
    void sourceEnded();

private:
    /// In place of any before it. A failure is posted as a finding.
    bool makeAdapter();
    void followAdapter();
    void followPlayer();
    void followRecorder();
    void openDetectedDevice();
    void takeScan(const ScanPtr &scan);
    void emptyMap();
    void publishMap();
    void post(const std::function<void(SessionUpdate &)> &change);

    Source m_source;
    Device m_device;
    std::unique_ptr<SessionRecording> m_recorder;
    PointMap m_map;
    Placement m_placement = Placement::Automatic;
    bool m_hasEnded = false;
    ScanPtr m_previousScan;
    Throttle m_mapThrottle{50ms, this};

    QMutex m_mutex;
    SessionUpdate m_update;
    bool m_announced = false;
};

} // namespace lidarscope
