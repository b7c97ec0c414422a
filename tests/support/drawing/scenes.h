#pragma once

#include "widgets/cloud/scene/scene.h"

#include <QImage>

// What the tests of the renderers draw.
namespace lidarscope::testing::scenes {

inline constexpr QSize size{401, 301};

MapSnapshot mapOf(const std::vector<Vec3> &positions);
/// A ball of points with every property, in scans that came a second apart. Some intensities are no numbers.
MapSnapshot ball(int points);
RenderScene sceneOf(const MapSnapshot &map, const Camera &camera, ColourBy by = ColourBy::Height);
QList<QPoint> litPixels(const QImage &picture);
/// The rows of a data function, for `styledScene`.
void everyStyle();
/// The camera is inside the ball, so points lie behind it and beyond every edge.
RenderScene styledScene(int points);

} // namespace lidarscope::testing::scenes
