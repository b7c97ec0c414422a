#pragma once

#include "protocols/model/measurements.h"

#include <QImage>

namespace lidarscope {

/// The stored disparities at the two ends of the colour scale.
struct DisparityRange
{
    int low = 0;
    int high = 0;

    bool isEmpty() const { return high == 0; }
    /// This range while it still suits `wanted`, so that colours do not flicker from frame to frame.
    DisparityRange following(DisparityRange wanted) const;
};

/// Whether its pixels are as many as its size says. The functions below take no other image.
bool isWhole(const Image &image);
int storedValue(const Image &image, QPoint pixel);
/// Leaves out the outermost hundredth at each end, where false matches are.
DisparityRange disparityRangeOf(const Image &image);
/// Pixels with no match are black. `range` matters only for disparity.
QImage renderImage(const Image &image, DisparityRange range);

} // namespace lidarscope
