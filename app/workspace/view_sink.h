#pragma once

#include "app/pipeline/map/point_map.h"
#include "app/pipeline/sink.h"
#include "app/workspace/session_update.h"
#include "app/workspace/throttle.h"

namespace lidarscope {

/// Builds the map, and merges all else that the window shows into its next update.
class ViewSink : public Sink
{
public:
    ViewSink(UpdateBox &updates, const MapBudget &budget);

    void clearMap();

    void setClock(Instant, Timestamp time) override { m_time = time; }
    void addPacket(const Packet &packet) override;
    void addScan(const ScanPtr &scan) override;
    void addCloud(const CloudPtr &cloud) override;
    void addImage(const ImagePtr &image) override;
    void addPose(const Pose &pose) override;
    void setState(const SourceState &state) override;
    void addGap(quint64 items) override { m_dropped += items; }

private:
    void publishMap();

    UpdateBox *m_updates;
    MapBudget m_budget;
    PointMap m_map;
    ScanPtr m_previousScan;
    Timestamp m_time;
    quint64 m_dropped = 0;
    Throttle m_mapThrottle{50ms, this};
};

} // namespace lidarscope
