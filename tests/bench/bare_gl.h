#pragma once

#include "protocols/base/result.h"
#include "widgets/cloud/scene/scene.h"

#include <QImage>

namespace lidarscope::bench {

struct TimedFrames
{
    /// The median.
    double milliseconds = 0;
    QImage lastPicture;
};

/// Draws the scenes, which must share their points, into a window with one buffer and one call of GL_POINTS each.
Result<TimedFrames> drawWithBareGl(const std::vector<RenderScene> &scenes);

} // namespace lidarscope::bench
