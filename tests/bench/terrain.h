#pragma once

#include "app/pipeline/map/point_map.h"

// Rolling ground of 120 by 80 m, as a sensor that is carried across it would scan it.
namespace lidarscope::bench {

/// The scan from `progress`, 0 to 1, along the way. Its points come in no order, which is the worst for caches.
CloudFrame terrainScan(double progress, std::size_t points);
/// The whole way in scans of 50,000 points, of which `points` must be a multiple.
void scanTerrain(std::size_t points, const std::function<void(const CloudFrame &)> &take);
/// Those scans, held as a file's points are.
MapSnapshot terrainMap(std::size_t points);

} // namespace lidarscope::bench
