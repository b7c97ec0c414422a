#pragma once

#include "protocols/core/map_snapshot.h"
#include "protocols/core/voxel_filter.h"

#include <deque>

namespace lidarscope {

/// Accumulates clouds and poses in bounded memory. When it is full it doubles its voxel size, so a long survey
/// gets coarser everywhere and loses no area.
class PointMap
{
public:
    static constexpr std::size_t usualBudget = 3'000'000;

    explicit PointMap(std::size_t budget = usualBudget) : m_budget(budget) {}

    /// Takes points in the world frame.
    void add(const CloudFrame &cloud);
    /// The same, and keeps the frame whole for a while, so that its points can be picked.
    void add(const CloudPtr &cloud);
    void add(const Pose &pose);
    MapSnapshot snapshot() const;

private:
    void insert(const Vec3 &position, CloudPoint point);
    void coarsen(std::size_t pointsToRefile);

    std::size_t m_budget;
    VoxelFilter m_filter{0.02};
    /// Everything but the chunks that are still to be refiled, and the latest passing frame.
    MapSnapshot m_map;
    std::shared_ptr<std::vector<CloudPoint>> m_openChunk;
    /// Chunks from before the voxels grew. They are refiled a few at a time, so that the link is never kept
    /// waiting.
    std::deque<MapChunk> m_toRefile;
    std::optional<MapChunk> m_passingFrame;
    std::deque<CloudPtr> m_latestFrames;
    CloudPtr m_latestPassingFrame;
    double m_trajectoryStep = 0.05;
};

} // namespace lidarscope
