#include "protocols/devices/common/emulation/scene.h"

namespace lidarscope {
namespace {

struct Interval
{
    double enter = 0;
    double leave = Bounds::endless;

    void narrow(double first, double second)
    {
        enter = std::max(enter, std::min(first, second));
        leave = std::min(leave, std::max(first, second));
    }
};

Surface floorAt(const Vec3 &point)
{
    const bool darkTile = (static_cast<int>(std::floor(point.x / 1.5) + std::floor(point.y / 1.5)) & 1) != 0;
    return darkTile ? Surface{28, {104, 112, 120}} : Surface{52, {150, 156, 160}};
}

} // namespace

void Scene::addBox(const Vec3 &min, const Vec3 &max, const Surface &surface)
{
    m_solids.push_back({{min, max}, false, surface});
    m_extent.include(min);
    m_extent.include(max);
}

void Scene::addColumn(const Vec3 &base, double radius, double height, const Surface &surface)
{
    addBox(base - Vec3{radius, radius, 0}, base + Vec3{radius, radius, height}, surface);
    m_solids.back().round = true;
}

std::optional<double> Scene::distanceTo(const Solid &solid, const Vec3 &origin, const Vec3 &direction,
                                        const Vec3 &inverse)
{
    const Vec3 low = solid.bounds.min - origin;
    const Vec3 high = solid.bounds.max - origin;
    Interval inside;
    inside.narrow(low.x * inverse.x, high.x * inverse.x);
    inside.narrow(low.y * inverse.y, high.y * inverse.y);
    inside.narrow(low.z * inverse.z, high.z * inverse.z);
    if (inside.enter <= inside.leave && solid.round) {
        const Vec3 axis = (low + high) * 0.5;
        const double radius = (high.x - low.x) / 2;
        const double flatness = direction.x * direction.x + direction.y * direction.y;
        const double along = axis.x * direction.x + axis.y * direction.y;
        const double discriminant =
            along * along - flatness * (axis.x * axis.x + axis.y * axis.y - radius * radius);
        const bool passesBy = flatness == 0 ? std::hypot(axis.x, axis.y) > radius : discriminant <= 0;
        if (passesBy)
            return std::nullopt;
        if (flatness > 0)
            inside.narrow((along - std::sqrt(discriminant)) / flatness,
                          (along + std::sqrt(discriminant)) / flatness);
    }
    return inside.enter <= inside.leave ? std::optional(inside.enter) : std::nullopt;
}

std::optional<Hit> Scene::cast(const Vec3 &origin, const Vec3 &direction) const
{
    const auto invert = [](double value) { return 1 / (value == 0 ? 1e-12 : value); };
    const Vec3 inverse{invert(direction.x), invert(direction.y), invert(direction.z)};
    std::optional<Hit> nearest;
    if (direction.z < 0) {
        const double distance = -origin.z / direction.z;
        const Vec3 point = origin + direction * distance;
        if (point.x >= m_extent.min.x && point.x <= m_extent.max.x && point.y >= m_extent.min.y &&
            point.y <= m_extent.max.y)
            nearest = Hit{distance, floorAt(point)};
    }
    for (const Solid &solid : m_solids) {
        const auto distance = distanceTo(solid, origin, direction, inverse);
        if (distance && (!nearest || *distance < nearest->distance))
            nearest = Hit{*distance, solid.surface};
    }
    return nearest;
}

} // namespace lidarscope
