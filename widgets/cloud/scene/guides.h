#pragma once

#include "protocols/model/device_status.h"
#include "protocols/model/map_snapshot.h"
#include "widgets/cloud/scene/camera.h"
#include "widgets/colours/colours.h"

namespace lidarscope {

/// The lines that are drawn with a cloud. Each pair of points is one line, as offsets from the map's origin.
struct Guides
{
    /// Hidden by points in front of it.
    std::vector<CloudPoint> grid;
    /// The trajectory, the pose, the markers and the ruler, which show through walls.
    std::vector<CloudPoint> overlay;
    /// Metres between the lines of the grid.
    double gridStep = 1;
};

/// What there is to draw besides the map's own trajectory and pose.
struct GuideSubjects
{
    /// The grid lies under this.
    Bounds bounds;
    QList<Marker> markers;
    /// A picked point, or the ends of the ruler. They are joined by a line.
    std::vector<Vec3> marks;
};

Guides makeGuides(const MapSnapshot &map, const GuideSubjects &subjects, const Camera &camera,
                  const Colours &colours);

} // namespace lidarscope
