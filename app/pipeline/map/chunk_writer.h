#pragma once

#include "protocols/model/map_chunk.h"

#include <deque>
#include <ranges>

namespace lidarscope {

/// Appends points to a run of chunks.
class ChunkWriter
{
public:
    ChunkWriter() = default;
    /// Times are kept as so many `tickSeconds`, up to 65,535, after `startSeconds`.
    ChunkWriter(int layer, float startSeconds, float tickSeconds)
        : m_layer(layer), m_start(startSeconds), m_tick(tickSeconds)
    {}

    /// Later points are given these columns too.
    void widen(const ColumnSet &columns);
    /// Later points have their times counted from there.
    void restartClock(float startSeconds);
    float clockStart() const { return m_start; }

    /// Appends `pointAt(index)`, a MapPoint, for each of `indices`.
    template <typename Indices, typename PointAt>
    void append(const Indices &indices, const PointAt &pointAt)
    {
        for (std::size_t done = 0; done < indices.size();) {
            const std::size_t count = std::min<std::size_t>(makeRoom(), indices.size() - done);
            write(indices.begin() + static_cast<std::ptrdiff_t>(done), count, pointAt);
            done += count;
        }
    }

    const std::deque<MapChunk> &chunks() const { return m_chunks; }
    std::size_t size() const { return m_size; }
    void dropOldestChunk();

private:
    /// How many points fit the last chunk, which is a new one if need be.
    std::size_t makeRoom();
    void commit(std::size_t count);

    template <typename Iterator, typename PointAt>
    void write(Iterator index, std::size_t count, const PointAt &source)
    {
        // Copies, because for all that the compiler knows, writing a byte may change any member.
        const PointAt pointAt = source;
        float *const x = m_open->x.get();
        float *const y = m_open->y.get();
        float *const z = m_open->z.get();
        float *const intensity = m_open->intensity.get();
        MapColumns::Colour *const colour = m_open->colour.get();
        RangeCode *const range = m_open->range.get();
        quint16 *const ticks = m_open->ticks.get();
        const float start = m_start;
        const float ticksPerSecond = 1 / m_tick;
        for (std::size_t at = m_chunks.back().end, end = at + count; at < end; ++at, ++index) {
            const auto [point, pointRange, time] = pointAt(*index);
            x[at] = point.x;
            y[at] = point.y;
            z[at] = point.z;
            if (intensity)
                intensity[at] = point.intensity;
            if (colour)
                colour[at] = {point.colour.red, point.colour.green, point.colour.blue};
            if (range)
                range[at] = pointRange;
            if (ticks)
                ticks[at] = static_cast<quint16>(std::clamp((time - start) * ticksPerSecond, 0.0F, 65535.0F));
        }
        commit(count);
    }

    int m_layer = 0;
    float m_start = 0;
    float m_tick = 1;
    ColumnSet m_columns;
    std::deque<MapChunk> m_chunks;
    /// The last chunk's columns, for as long as it takes points.
    std::shared_ptr<MapColumns> m_open;
    std::size_t m_size = 0;
};

} // namespace lidarscope
