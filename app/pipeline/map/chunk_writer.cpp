#include "app/pipeline/map/chunk_writer.h"

#include <span>

namespace lidarscope {
namespace {

/// Eight running extremes, which compilers turn into vector code as they may not turn one.
std::pair<float, float> extremesOf(std::span<const float> values)
{
    constexpr std::size_t lanes = 8;
    std::array<float, lanes> low{};
    low.fill(values.front());
    std::array<float, lanes> high = low;
    const auto take = [&](std::size_t lane, float value) {
        low[lane] = value < low[lane] ? value : low[lane];
        high[lane] = value > high[lane] ? value : high[lane];
    };
    std::size_t index = 0;
    for (; index + lanes <= values.size(); index += lanes) {
        for (std::size_t lane = 0; lane < lanes; ++lane)
            take(lane, values[index + lane]);
    }
    for (; index < values.size(); ++index)
        take(0, values[index]);
    return {std::ranges::min(low), std::ranges::max(high)};
}

} // namespace

void ChunkWriter::widen(const ColumnSet &columns)
{
    const ColumnSet wider = m_columns | columns;
    if (std::exchange(m_columns, wider) != wider)
        m_open.reset();
}

void ChunkWriter::restartClock(float startSeconds)
{
    m_start = startSeconds;
    m_open.reset();
}

void ChunkWriter::dropOldestChunk()
{
    m_size -= m_chunks.front().count();
    m_chunks.pop_front();
    if (m_chunks.empty())
        m_open.reset();
}

std::size_t ChunkWriter::makeRoom()
{
    if (!m_open || m_chunks.back().end == MapColumns::capacity) {
        m_open = std::make_shared<MapColumns>(m_columns, m_start, m_tick);
        m_chunks.push_back({.columns = m_open, .layer = m_layer});
    }
    return MapColumns::capacity - m_chunks.back().end;
}

void ChunkWriter::commit(std::size_t count)
{
    MapChunk &chunk = m_chunks.back();
    const auto [west, east] = extremesOf({&m_open->x[chunk.end], count});
    const auto [south, north] = extremesOf({&m_open->y[chunk.end], count});
    const auto [bottom, top] = extremesOf({&m_open->z[chunk.end], count});
    chunk.bounds.include({west, south, bottom});
    chunk.bounds.include({east, north, top});
    chunk.end += count;
    m_size += count;
}

} // namespace lidarscope
