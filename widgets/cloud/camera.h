#pragma once

#include "protocols/core/geometry.h"

#include <QMatrix4x4>

namespace lidarscope {

/// Looks at `target` from `distance`, with z up.
struct Camera
{
    static constexpr double fieldOfView = radians(40);

    Vec3 target;
    double distance = 20;
    /// The direction of view: counter-clockwise from x, and downwards.
    double yaw = radians(62);
    double pitch = radians(42);

    Vec3 forward() const;
    Vec3 right() const;
    Vec3 up() const { return right().cross(forward()); }
    double nearestDepth() const { return distance / 100; }
    /// To clip space, from offsets from `origin`.
    QMatrix4x4 matrix(const Vec3 &origin, double aspect) const;

    // `drag` is in heights of the view, with y down.
    void orbit(const QPointF &drag);
    void pan(const QPointF &drag);
    void zoom(double factor);
    /// With x to the right and y up, and next to no perspective.
    void lookDown();
    void fit(const Bounds &bounds, double aspect);

    bool operator==(const Camera &) const = default;
};

} // namespace lidarscope
