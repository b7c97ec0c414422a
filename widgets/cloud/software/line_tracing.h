#pragma once

#include "widgets/cloud/scene/scene.h"

#include <span>

namespace lidarscope {

/// `depth` is 0 to 1.
using LinePixelSink = std::function<void(int x, int y, float depth, QRgb colour)>;

/// Gives each pixel in sight of the lines between pairs of `ends`.
void traceLines(std::span<const CloudPoint> ends, const Projection &projection, int width,
                const LinePixelSink &sink);

} // namespace lidarscope
