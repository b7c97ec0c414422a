#pragma once

#include "protocols/core/measurements.h"
#include "widgets/cloud/camera.h"

#include <span>

namespace lidarscope {

/// The point that is drawn nearest to `pixel` in a view of `size`, if one is close. Of several that are about
/// equally near, it is the one in front.
PointOrigin pickPoint(std::span<const CloudPtr> frames, const Camera &camera, QSizeF size, QPointF pixel);

} // namespace lidarscope
