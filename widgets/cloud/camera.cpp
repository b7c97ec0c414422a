#include "widgets/cloud/camera.h"

namespace lidarscope {
namespace {

constexpr double closestCamera = 0.05;
constexpr double farthestCamera = 1e6;

QVector3D toFloats(const Vec3 &vector)
{
    return {static_cast<float>(vector.x), static_cast<float>(vector.y), static_cast<float>(vector.z)};
}

} // namespace

Vec3 Camera::forward() const
{
    return {std::cos(yaw) * std::cos(pitch), std::sin(yaw) * std::cos(pitch), -std::sin(pitch)};
}

Vec3 Camera::right() const
{
    return {std::sin(yaw), -std::cos(yaw), 0};
}

QMatrix4x4 Camera::matrix(const Vec3 &origin, double aspect) const
{
    // From straight above, a long lens makes a floor plan, in which walls are lines.
    const double lens = pitch < pi / 2 ? 1 : 50;
    const double angle = 2 * std::atan(std::tan(fieldOfView / 2) / lens);
    QMatrix4x4 result;
    result.perspective(static_cast<float>(degrees(angle)), static_cast<float>(aspect),
                       static_cast<float>(nearestDepth() * lens), static_cast<float>(distance * 100 + 1000));
    result.lookAt({}, toFloats(forward()), toFloats(up()));
    result.translate(toFloats(origin - target + forward() * (distance * lens)));
    return result;
}

void Camera::orbit(const QPointF &drag)
{
    yaw -= drag.x() * pi;
    pitch = std::clamp(pitch + drag.y() * pi, -pi / 2, pi / 2);
}

void Camera::pan(const QPointF &drag)
{
    const double viewHeight = 2 * distance * std::tan(fieldOfView / 2);
    target = target + (up() * drag.y() - right() * drag.x()) * viewHeight;
}

void Camera::zoom(double factor)
{
    distance = std::clamp(distance * factor, closestCamera, farthestCamera);
}

void Camera::lookDown()
{
    yaw = pi / 2;
    pitch = pi / 2;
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
            farthest = std::max(farthest, corner.dot(side) / sideSlope - corner.dot(forward()));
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
