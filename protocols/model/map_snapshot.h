#pragma once

#include "protocols/model/map_chunk.h"

namespace lidarscope {

/// All that has been scanned so far. Positions are in the world frame, and points are offsets from `origin`.
struct MapSnapshot
{
    Vec3 origin;
    /// The thinned map.
    MapChunks chunks;
    /// The latest picture of the moment, such as a stereo frame, which joins no map.
    MapChunks passing;
    /// The last points to arrive, unthinned and oldest first. A file has none.
    MapChunks recent;
    /// How many points it has been given, before any thinning.
    std::size_t pointsTaken = 0;
    /// How many of `recent` are the latest frame.
    std::size_t latestFrameSize = 0;
    /// Seconds from the first cloud to the latest.
    float latestTime = 0;
    Bounds bounds;
    ColumnSet columns;
    /// False once a cloud without colours has joined, as a lidar's does beside a camera's.
    bool allColoured = true;
    /// The map keeps one point in each cube with this edge, in metres. With 0 it keeps every point.
    double voxelSize = 0;
    /// Whether the voxels have had to grow to keep the map in its budget.
    bool isCoarsened = false;
    std::vector<Vec3> trajectory;
    std::optional<Transform> pose;
    /// The latest frames whole, in the world frame. Only their points still lead to their packets.
    std::vector<CloudPtr> latestFrames;

    MapChunks everything() const
    {
        MapChunks all = chunks;
        all.insert(all.end(), passing.begin(), passing.end());
        return all;
    }
    std::size_t pointCount() const { return countPoints(chunks) + countPoints(passing); }
};

} // namespace lidarscope
