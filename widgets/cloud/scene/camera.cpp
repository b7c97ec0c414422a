#include "widgets/cloud/scene/camera.h"

namespace lidarscope {
namespace {

constexpr double closestCamera = 0.05;
constexpr double farthestCamera = 1e6;

} // namespace

Vec3 Camera::forward() const
{
    return {std::cos(yaw) * std::cos(pitch), std::sin(yaw) * std::cos(pitch), -std::sin(pitch)};
}

Vec3 Camera::right() const
{
    return {std::sin(yaw), -std::cos(yaw), 0};
}

void Camera::orbit(const QPointF &drag)
{
    yaw -= drag.x() * pi;
    pitch = std::clamp(pitch + drag.y() * pi, -pi / 2, pi / 2);
}

void Camera::pan(const QPointF &drag)
{
    target = target + (up() * drag.y() - right() * drag.x()) * viewHeight();
}

void Camera::zoom(double factor, const QPointF &about)
{
    pan(-about);
    distance = std::clamp(distance * factor, closestCamera, farthestCamera);
    pan(about);
}

void Camera::lookFrom(Viewpoint viewpoint)
{
    yaw = viewpoint == Viewpoint::Side ? pi : pi / 2;
    pitch = viewpoint == Viewpoint::Top ? pi / 2 : 0;
    if (viewpoint == Viewpoint::Oblique) {
        yaw = Camera().yaw;
        pitch = Camera().pitch;
    }
}

void Camera::fit(const Bounds &bounds, double aspect)
{
    if (bounds.isEmpty())
        return;
    const double slope = std::tan(fieldOfView / 2);
    const auto needed = [&](const Vec3 &side, double sideSlope) {
        double farthest = -Bounds::endless;
        for (int index = 0; index < 8; ++index) {
            const Vec3 corner = bounds.corner(index) - bounds.centre();
            farthest =
                std::max(farthest, corner.dot(side) / sideSlope - (orthographic ? 0 : corner.dot(forward())));
        }
        return farthest;
    };
    // Near corners loom larger than far ones, so the view is shifted until top and bottom need the same room.
    const double above = needed(up(), slope);
    const double below = needed(up() * -1, slope);
    target = bounds.centre() + up() * ((above - below) / 2 * slope);
    distance = std::max(
        {(above + below) / 2, needed(right(), slope * aspect), needed(right() * -1, slope * aspect), 1.0});
    zoom(1.04);
}

} // namespace lidarscope
