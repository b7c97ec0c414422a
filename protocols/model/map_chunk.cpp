#include "protocols/model/map_chunk.h"

namespace lidarscope {
namespace {

/// Left unwritten, so that the system lends memory only as the column fills.
template <typename T>
std::unique_ptr<T[]> columnIf(bool wanted)
{
    return wanted ? std::make_unique_for_overwrite<T[]>(MapColumns::capacity) : nullptr;
}

} // namespace

MapColumns::MapColumns(const ColumnSet &columns, float startSeconds, float tickSeconds)
    : x(columnIf<float>(true)),
      y(columnIf<float>(true)),
      z(columnIf<float>(true)),
      intensity(columnIf<float>(columns.intensity)),
      colour(columnIf<Colour>(columns.colour)),
      range(columnIf<RangeCode>(columns.range)),
      ticks(columnIf<quint16>(columns.time)),
      start(startSeconds),
      tick(tickSeconds)
{}

std::vector<CloudPoint> MapChunk::points() const
{
    std::vector<CloudPoint> all;
    all.reserve(count());
    for (std::size_t index = begin; index < end; ++index)
        all.push_back(columns->at(index).point);
    return all;
}

std::size_t countPoints(const MapChunks &chunks)
{
    std::size_t total = 0;
    for (const MapChunk &chunk : chunks)
        total += chunk.count();
    return total;
}

} // namespace lidarscope
