#pragma once

#include "protocols/base/geometry.h"

#include <QPointF>

namespace lidarscope {

enum class Viewpoint : quint8 { Oblique, Top, Front, Side };

/// Looks at `target` from `distance`, with z up.
struct Camera
{
    static constexpr double fieldOfView = radians(40);

    Vec3 target;
    double distance = 20;
    /// The direction of view: counter-clockwise from x, and downwards.
    double yaw = radians(62);
    double pitch = radians(42);
    /// Without perspective, everything has the scale that the target has with it.
    bool orthographic = false;

    Vec3 forward() const;
    Vec3 right() const;
    Vec3 up() const { return right().cross(forward()); }
    /// How many metres the view is high at the target.
    double viewHeight() const { return 2 * distance * std::tan(fieldOfView / 2); }

    // `drag` is in heights of the view, with y down.
    void orbit(const QPointF &drag);
    void pan(const QPointF &drag);
    /// `about` stays where it is. It is measured like a drag, from the middle of the view.
    void zoom(double factor, const QPointF &about = {});
    /// From the top and the front, x is to the right. From the side, y is.
    void lookFrom(Viewpoint viewpoint);
    void fit(const Bounds &bounds, double aspect);

    bool operator==(const Camera &) const = default;
};

} // namespace lidarscope
