#pragma once

#include "protocols/core/measurements.h"

#include <span>

namespace lidarscope {

/// Points that a reader may keep. Their storage never moves and is only ever filled past `count`, so it can be
/// read while another thread appends.
struct MapChunk
{
    std::shared_ptr<const std::vector<CloudPoint>> storage;
    std::size_t count = 0;

    std::span<const CloudPoint> points() const { return {storage->data(), count}; }
};

/// All that has been scanned so far. Positions are in the world frame, and points are offsets from `origin`.
struct MapSnapshot
{
    Vec3 origin;
    std::vector<MapChunk> chunks;
    Bounds bounds;
    PointAttributes attributes;
    /// False once a cloud without colours has joined, as a lidar's does beside a camera's.
    bool allColoured = true;
    /// The map keeps one point in each cube with this edge, in metres.
    double voxelSize = 0;
    std::vector<Vec3> trajectory;
    std::optional<Transform> pose;
    /// The latest frames whole, in the world frame. Only their points still lead to their packets.
    std::vector<CloudPtr> latestFrames;

    std::size_t pointCount() const
    {
        std::size_t total = 0;
        for (const MapChunk &chunk : chunks)
            total += chunk.count;
        return total;
    }
};

} // namespace lidarscope
