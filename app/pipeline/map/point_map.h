#pragma once

#include "app/pipeline/map/recent_points.h"
#include "app/pipeline/map/thinned_points.h"
#include "protocols/model/map_snapshot.h"

namespace lidarscope {

struct MapBudget
{
    std::size_t points = 8'000'000;
    /// In metres, to begin with.
    double voxelSize = 0.02;
    /// With 0, points have no times.
    std::size_t recentPoints = 2'000'000;

    /// A file is shown whole if it fits, and all at once.
    static MapBudget forCloudFile() { return {25'000'000, 0, 0}; }
};

/// Accumulates clouds and poses in bounded memory.
class PointMap
{
public:
    explicit PointMap(const MapBudget &budget = {});

    /// Takes points in the world frame.
    void add(const CloudFrame &cloud);
    /// The same, and keeps the frame whole for a while, so that its points lead to their packets.
    void add(const CloudPtr &cloud);
    void add(const Pose &pose);
    MapSnapshot snapshot() const;

private:
    void placeOriginFor(const CloudFrame &cloud);
    Vec3 sensorOf(const CloudFrame &cloud) const;

    MapBudget m_budget;
    ThinnedPoints m_thinned;
    std::optional<RecentPoints> m_recent;
    /// What the two above do not hold.
    MapSnapshot m_map;
    std::optional<Timestamp> m_began;
    std::deque<CloudPtr> m_latestFrames;
    CloudPtr m_latestPassingFrame;
    double m_trajectoryStep = 0.05;
};

} // namespace lidarscope
