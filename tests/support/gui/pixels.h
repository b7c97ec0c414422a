#pragma once

#include "widgets/cloud/cloud_view.h"
#include "widgets/scan/scan_plot.h"

// What is drawn, for tests of the window.
namespace lidarscope::testing {

struct PixelPatch
{
    int count = 0;
    QPointF centre;
};
/// The pixels that are near `colour`.
PixelPatch pixelsOf(const QImage &image, const QColor &colour);
/// How many are strongly coloured, as points are and backgrounds and grids are not.
int vividPixels(const QImage &image);
QImage waitForImage(const std::function<void(ImageHandler)> &capture);
QImage pictureOf(CloudView &view);
/// For a test that holds each renderer to the same picture.
void addRendererRows();
/// Where the 2D view draws a point of the sensor's frame: forward is up, and left is left.
QPointF pixelOf(const ScanPlot &plot, const Vec3 &position);

} // namespace lidarscope::testing
