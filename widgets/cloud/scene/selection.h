#pragma once

#include "protocols/model/map_snapshot.h"
#include "widgets/cloud/scene/projection.h"
#include "widgets/cloud/scene/view_options.h"

// Which of a map's points get drawn.
namespace lidarscope {

MapChunks chunksFor(const MapSnapshot &map, const TimeSpan &history);
/// Those that may have a point in sight. The slice is in offsets, as the chunks are.
MapChunks chunksInSight(MapChunks chunks, const Projection &projection, const Slice &slice);
/// As many whole layers as have no more than `budget` points, but at least the first.
MapChunks coarsestLayers(MapChunks chunks, std::size_t budget);

} // namespace lidarscope
