#pragma once

#include "protocols/core/device_status.h"
#include "protocols/core/map_snapshot.h"

namespace lidarscope {

/// The lines that are drawn with a cloud. Each pair of points is one line, as offsets from the map's origin.
struct Guides
{
    /// Hidden by points in front of it.
    std::vector<CloudPoint> grid;
    /// The trajectory, the pose and the markers, which show through walls.
    std::vector<CloudPoint> overlay;
    /// Metres between the lines of the grid.
    double gridStep = 1;
};

/// `viewDistance` scales what should look the same size at any zoom.
Guides makeGuides(const MapSnapshot &map, const Bounds &bounds, const QList<Marker> &markers, double viewDistance);

} // namespace lidarscope
