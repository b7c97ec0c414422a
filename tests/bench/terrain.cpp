#include "tests/bench/terrain.h"

#include <random>

namespace lidarscope::bench {

CloudFrame terrainScan(double progress, std::size_t points)
{
    constexpr double reach = 15;
    const Vec3 sensor{90 * progress - 45, 25 * std::sin(7 * pi * progress), 4};
    std::minstd_rand random(static_cast<quint32>(progress * 1e9) + 1);
    std::uniform_real_distribution<float> offset(-reach, reach);
    CloudFrame cloud{.attributes = {.intensity = true}, .sensorPose = Transform{sensor}};
    cloud.points.reserve(points);
    while (cloud.points.size() < points) {
        const auto x = static_cast<float>(sensor.x + offset(random));
        const auto y = static_cast<float>(sensor.y + offset(random));
        const float z = 2 * std::sin(x / 6) * std::cos(y / 5);
        cloud.points.push_back({x, y, z, std::round(100 + 20 * z)});
    }
    return cloud;
}

void scanTerrain(std::size_t points, const std::function<void(const CloudFrame &)> &take)
{
    constexpr std::size_t scanSize = 50'000;
    for (std::size_t done = 0; done < points; done += scanSize)
        take(terrainScan(static_cast<double>(done) / static_cast<double>(points), scanSize));
}

MapSnapshot terrainMap(std::size_t points)
{
    PointMap map(MapBudget::forCloudFile());
    scanTerrain(points, [&](const CloudFrame &scan) { map.add(scan); });
    return map.snapshot();
}

} // namespace lidarscope::bench
