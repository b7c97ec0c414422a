#pragma once

#include "app/pipeline/map/chunk_writer.h"
#include "app/pipeline/map/cloud_source.h"
#include "app/pipeline/map/voxel_sieve.h"

namespace lidarscope {

/// Keeps one point in each voxel, within a budget. When it is full it doubles its voxel size, so a long survey
/// gets coarser everywhere and loses no area. For a moment it may hold an eighth more than the budget.
class ThinnedPoints
{
public:
    /// With a `voxelSize` of 0 it keeps every point until it is full.
    ThinnedPoints(std::size_t budget, double voxelSize);

    void add(const CloudSource &cloud);
    MapChunks chunks() const;
    double voxelSize() const { return m_voxelSize; }
    bool isCoarsened() const { return m_isCoarsened; }

private:
    template <typename PointAt>
    void distribute(std::size_t begin, std::size_t end, const PointAt &pointAt);
    void startLayers();
    void keepInBudget(std::size_t pointsToRefile);
    void growVoxels();
    std::size_t size() const;

    std::size_t m_budget;
    double m_voxelSize;
    bool m_isCoarsened = false;
    /// Made for the first point that needs it, since many tabs never have a map.
    std::optional<VoxelSieve> m_sieve;
    ColumnSet m_columns;
    std::array<ChunkWriter, MapChunk::layers> m_layers;
    /// Decides the layer of the next point.
    quint32 m_phase = 0;
    /// Chunks from before the voxels grew. They are refiled a few at a time, so that the link is never kept
    /// waiting.
    MapChunks m_toRefile;
};

} // namespace lidarscope
