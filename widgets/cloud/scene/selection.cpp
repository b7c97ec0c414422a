#include "widgets/cloud/scene/selection.h"

#include <ranges>

namespace lidarscope {
namespace {

MapChunks lastPoints(const MapChunks &chunks, std::size_t count)
{
    MapChunks kept;
    for (auto chunk = chunks.rbegin(); chunk != chunks.rend() && count > 0; ++chunk) {
        kept.push_back(*chunk);
        kept.back().begin = chunk->end - std::min(count, chunk->count());
        count -= kept.back().count();
    }
    return kept;
}

std::size_t countSince(const MapChunks &chunks, float time)
{
    std::size_t count = 0;
    for (const MapChunk &chunk : chunks) {
        const auto indices = std::views::iota(static_cast<int>(chunk.begin), static_cast<int>(chunk.end));
        const auto isOlder = [&](int index) { return chunk.columns->at(index).time < time; };
        count += indices.end() - std::ranges::partition_point(indices, isOlder);
    }
    return count;
}

} // namespace

MapChunks chunksFor(const MapSnapshot &map, const TimeSpan &history)
{
    if (history.kind == TimeSpan::Kind::Everything)
        return map.everything();
    MapChunks chunks =
        lastPoints(map.recent, history.kind == TimeSpan::Kind::LatestFrame
                                   ? map.latestFrameSize
                                   : countSince(map.recent, map.latestTime - static_cast<float>(history.seconds)));
    chunks.insert(chunks.end(), map.passing.begin(), map.passing.end());
    return chunks;
}

MapChunks chunksInSight(MapChunks chunks, const Projection &projection, const Slice &slice)
{
    // A wide point shows while its middle is just outside.
    constexpr int rim = 8;
    const Projection wider = projection.cropped({-rim, -rim}, projection.size + QSize(2 * rim, 2 * rim));
    std::erase_if(chunks, [&](const MapChunk &chunk) {
        return chunk.bounds.max.z < slice.bottom || chunk.bounds.min.z > slice.top || !wider.maySee(chunk.bounds);
    });
    return chunks;
}

MapChunks coarsestLayers(MapChunks chunks, std::size_t budget)
{
    for (int layer = MapChunk::layers - 1; layer > 0 && countPoints(chunks) > budget; --layer)
        std::erase_if(chunks, [layer](const MapChunk &chunk) { return chunk.layer == layer; });
    return chunks;
}

} // namespace lidarscope
