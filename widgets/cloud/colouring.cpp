#include "widgets/cloud/colouring.h"

namespace lidarscope {
namespace {

/// The values that leave `tail` of an even sample of the points below and above them.
std::pair<float, float> limitsOf(const MapSnapshot &map, float CloudPoint::*member, double tail)
{
    constexpr std::size_t sampleSize = 4000;
    const std::size_t stride = map.pointCount() / sampleSize + 1;
    std::vector<float> values;
    for (const MapChunk &chunk : map.chunks) {
        for (std::size_t index = 0; index < chunk.count; index += stride)
            values.push_back(chunk.points()[index].*member);
    }
    if (values.empty())
        return {0, 1};
    const auto skipped = static_cast<std::ptrdiff_t>(static_cast<double>(values.size()) * tail);
    std::ranges::nth_element(values, values.begin() + skipped);
    const float low = values[skipped];
    std::ranges::nth_element(values, values.end() - 1 - skipped);
    return {low, *(values.end() - 1 - skipped)};
}

} // namespace

Colouring colouringFor(const MapSnapshot &map, ColourBy by)
{
    const auto [low, high] =
        limitsOf(map, by == ColourBy::Intensity ? &CloudPoint::intensity : &CloudPoint::z, 0.02);
    if (high - low < 1e-3F)
        return {by, low - 0.5F, low + 0.5F};
    // Round limits keep the colours from flickering as the sample changes.
    const auto step = static_cast<float>(roundStepAbove((high - low) / 30));
    return {by, std::floor(low / step) * step, std::ceil(high / step) * step};
}

Bounds mainBounds(const MapSnapshot &map)
{
    constexpr double tail = 0.005;
    Bounds bounds;
    if (map.pointCount() > 0) {
        const auto [west, east] = limitsOf(map, &CloudPoint::x, tail);
        const auto [south, north] = limitsOf(map, &CloudPoint::y, tail);
        const auto [bottom, top] = limitsOf(map, &CloudPoint::z, tail);
        bounds = {map.origin + Vec3{west, south, bottom}, map.origin + Vec3{east, north, top}};
    }
    for (const Vec3 &position : map.trajectory)
        bounds.include(position);
    return bounds;
}

} // namespace lidarscope
