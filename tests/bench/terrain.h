#pragma once

#include "app/map/point_map.h"

// Rolling ground of 120 by 80 m, as a sensor that is carried across it would scan it.
namespace lidarscope::bench {

/// The scan from `progress`, 0 to 1, along the way. Its points come in no order, which is the worst for caches.
CloudFrame terrainScan(double progress, std::size_t points);
/// Exactly so many points, a multiple of 50,000, held as a file's are.
MapSnapshot terrainMap(std::size_t points);

} // namespace lidarscope::bench
