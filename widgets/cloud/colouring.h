#pragma once

#include "protocols/core/map_snapshot.h"

namespace lidarscope {

enum class ColourBy : quint8 { Height, Intensity, Rgb };

struct Colouring
{
    ColourBy by = ColourBy::Height;
    /// The values at the two ends of the colour map. Heights are offsets from the map's origin.
    float low = 0;
    float high = 1;
};

/// Limits that a few stray points do not stretch.
Colouring colouringFor(const MapSnapshot &map, ColourBy by);
/// The bounds of the map and its trajectory, less the same stray points.
Bounds mainBounds(const MapSnapshot &map);

} // namespace lidarscope
