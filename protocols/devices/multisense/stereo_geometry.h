#pragma once

#include "protocols/devices/multisense/catalogue.h"
#include "protocols/model/measurements.h"

// Turns disparities into points in the head's frame: x forward, y left, z up.
namespace lidarscope::multisense {

inline constexpr double nominalBaseline = 0.07;

/// From the left camera's optical frame (x right, y down, z forward) to the head's.
Transform leftCameraPose();

/// The rectified left camera at one image size.
struct StereoModel
{
    double fx = 0;
    double fy = 0;
    double cx = 0;
    double cy = 0;
    double baseline = 0;

    /// Empty if the calibration cannot be a real one.
    static std::optional<StereoModel> of(const CameraConfig &config, int width, int height);
    double depthNumerator() const { return fx * baseline * disparitySteps; }
};

/// The points take their shade from `left`, if that is an image of the same size.
/// `pixelsOffset` is where the pixels start in their packet, unless they were packed there.
CloudFrame cloudOf(const Image &disparity, const StereoModel &model, const Image *left,
                   std::optional<qsizetype> pixelsOffset);

} // namespace lidarscope::multisense
