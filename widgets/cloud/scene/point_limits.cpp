#include "widgets/cloud/scene/point_limits.h"

#include "protocols/base/quantile.h"

namespace lidarscope {
namespace {

std::vector<MapPoint> evenSample(const MapChunks &chunks)
{
    constexpr std::size_t sampleSize = 4000;
    const std::size_t stride = countPoints(chunks) / sampleSize + 1;
    std::vector<MapPoint> sample;
    std::size_t skipped = 0;
    for (const MapChunk &chunk : chunks) {
        for (; skipped < chunk.count(); skipped += stride)
            sample.push_back(chunk.columns->at(chunk.begin + skipped));
        skipped -= chunk.count();
    }
    return sample;
}

/// The values that leave `tail` of the sample below and above them.
template <typename ValueOf>
std::pair<float, float> limitsOf(const std::vector<MapPoint> &sample, double tail, ValueOf valueOf)
{
    std::vector<float> values;
    for (const MapPoint &point : sample) {
        if (const float value = valueOf(point); std::abs(value) < farthestCoordinate)
            values.push_back(value);
    }
    if (values.empty())
        return {0, 1};
    return usualRangeOf(values, tail);
}

float valueFor(ColourBy by, const MapPoint &point)
{
    switch (by) {
    case ColourBy::Intensity: return point.point.intensity;
    case ColourBy::Range: return static_cast<float>(point.range);
    case ColourBy::Age: return point.time;
    default: return point.point.z;
    }
}

} // namespace

Colouring colouringFor(const MapChunks &chunks, ColourBy by, const Slice &slice)
{
    std::vector<MapPoint> sample = evenSample(chunks);
    std::erase_if(sample, [&](const MapPoint &point) { return !slice.holds(point.point.z); });
    // Times have no strays.
    const auto [low, high] = limitsOf(sample, by == ColourBy::Age ? 0 : 0.02, std::bind_front(valueFor, by));
    if (high - low <= std::max(1e-3F, std::abs(low) * 1e-6F)) {
        const float room = std::max(0.5F, std::abs(low) * 1e-3F);
        return {by, low - room, low + room};
    }
    if (by == ColourBy::Age || by == ColourBy::Range)
        return {by, low, high};
    // Round limits keep the colours from flickering as the sample changes.
    const auto step = static_cast<float>(roundStepAbove((high - low) / 30));
    return {by, std::floor(low / step) * step, std::ceil(high / step) * step};
}

Bounds mainBounds(const MapSnapshot &map)
{
    constexpr double tail = 0.005;
    Bounds bounds;
    if (const std::vector<MapPoint> sample = evenSample(map.everything()); !sample.empty()) {
        const auto [west, east] = limitsOf(sample, tail, [](const MapPoint &at) { return at.point.x; });
        const auto [south, north] = limitsOf(sample, tail, [](const MapPoint &at) { return at.point.y; });
        const auto [bottom, top] = limitsOf(sample, tail, [](const MapPoint &at) { return at.point.z; });
        bounds = {map.origin + Vec3{west, south, bottom}, map.origin + Vec3{east, north, top}};
    }
    for (const Vec3 &position : map.trajectory)
        bounds.include(position);
    return bounds;
}

} // namespace lidarscope
