#pragma once

#include "app/pipeline/map/chunk_writer.h"
#include "app/pipeline/map/cloud_source.h"

namespace lidarscope {

/// Every point of the last minute, as far as the budget allows, in the order of arrival.
class RecentPoints
{
public:
    explicit RecentPoints(std::size_t budget) : m_budget(budget) {}

    /// Times must not go back.
    void add(const CloudSource &cloud, float time);
    MapChunks chunks() const { return {m_writer.chunks().begin(), m_writer.chunks().end()}; }

private:
    static constexpr float tickSeconds = 0.01F;

    std::size_t m_budget;
    ChunkWriter m_writer{0, 0, tickSeconds};
};

} // namespace lidarscope
