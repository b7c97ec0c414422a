// What a live map takes from the heap, with every property that a point can have.
#include "tests/bench/benchmarks.h"
#include "tests/bench/terrain.h"

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace lidarscope::bench {
namespace {

Result<double> heapInUse()
{
#ifdef __GLIBC__
    const auto heap = mallinfo2();
    return static_cast<double>(heap.uordblks + heap.hblkhd);
#else
    return failure(u"The heap can be measured only with the GNU C library."_s);
#endif
}

/// Calls `look` with the map and its bytes after each scan, for as long as it asks for more.
Status surveyNewGround(const std::function<bool(const MapSnapshot &, double bytes)> &look)
{
    CloudFrame scan = terrainScan(0.5, 100'000);
    scan.attributes.colour = true;
    return heapInUse().map([&](double before) {
        PointMap map;
        do {
            scan.origin.x += 1;
            scan.time += 100ms;
            map.add(scan);
        } while (look(map.snapshot(), *heapInUse() - before));
    });
}

} // namespace

Result<Measurement> mapMemory()
{
    Measurement measured{.baseline = 24, .unit = u"bytes a point"_s, .lessIsBetter = true};
    const auto look = [&](const MapSnapshot &map, double bytes) {
        if (map.isCoarsened)
            return false;
        const auto stored = static_cast<double>(map.pointCount() + countPoints(map.recent));
        measured.value = bytes / stored;
        measured.note = u"Against the target: %1 MB for %2 million points, just before the map coarsens."_s
                            .arg(bytes / 1e6, 0, 'f', 0)
                            .arg(stored / 1e6, 0, 'f', 1);
        return true;
    };
    return surveyNewGround(look).map([&] { return measured; });
}

Result<Measurement> mapGrowth()
{
    constexpr int firstScans = 200;
    Measurement measured{.unit = u"MB"_s, .lessIsBetter = true};
    int scans = 0;
    const auto look = [&](const MapSnapshot &map, double bytes) {
        double &peak = scans < firstScans ? measured.baseline : measured.value;
        peak = std::max(peak, bytes / 1e6);
        measured.note =
            u"The peak up to 200 million points, against that of the first 20. The voxels grew to %1 cm."_s.arg(
                map.voxelSize * 100);
        return ++scans < 10 * firstScans;
    };
    return surveyNewGround(look).map([&] { return measured; });
}

} // namespace lidarscope::bench
