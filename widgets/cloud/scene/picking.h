#pragma once

#include "widgets/cloud/scene/scene.h"

namespace lidarscope {

struct PickedPoint
{
    /// In the world frame.
    Vec3 position;
    std::optional<float> intensity;
    /// It has no packet unless the point is of the latest frames.
    PointOrigin origin;

    QString text() const;
};

/// The point of `scene` that is drawn nearest to `pixel`, if one is close. Of several that are about equally near,
/// it is the one in front.
std::optional<PickedPoint> pickPoint(const RenderScene &scene, const MapSnapshot &map, const QPointF &pixel);

} // namespace lidarscope
