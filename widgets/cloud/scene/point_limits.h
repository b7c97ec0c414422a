#pragma once

#include "protocols/model/map_snapshot.h"
#include "widgets/cloud/scene/view_options.h"

// Limits that a few stray points do not stretch.
namespace lidarscope {

struct Colouring
{
    ColourBy by = ColourBy::Height;
    /// The values at the two ends of the colour map, as the map keeps them: an offset from its origin, an
    /// intensity, a range code or a time.
    float low = 0;
    float high = 1;
};

/// The slice is in offsets, as the chunks are.
Colouring colouringFor(const MapChunks &chunks, ColourBy by, const Slice &slice);
/// Of the map and its trajectory, in the world frame.
Bounds mainBounds(const MapSnapshot &map);

} // namespace lidarscope
