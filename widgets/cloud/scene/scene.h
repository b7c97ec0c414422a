#pragma once

#include "widgets/cloud/scene/guides.h"
#include "widgets/cloud/scene/point_limits.h"
#include "widgets/cloud/scene/projection.h"
#include "widgets/colours/colour_map.h"

namespace lidarscope {

/// One picture, complete, for either renderer. Positions are offsets from the map's origin.
struct RenderScene
{
    Projection projection;
    MapChunks chunks;
    Slice slice;
    Colouring colouring;
    Guides guides;
    QColor background = Qt::black;
    /// In device pixels.
    int pointSize = 1;
    int lineWidth = 1;
    bool eyeDomeLighting = false;

    const ColourStops &stops() const { return colourStopsOn(background); }
};

/// Eye-dome lighting darkens a point by how far it lies behind its four neighbours on screen. If their leads, in
/// widths of a point, add up to `halfShadeLead`, it is half way to `darkestShade`.
inline constexpr float halfShadeLead = 14;
inline constexpr float darkestShade = 0.3F;

} // namespace lidarscope
