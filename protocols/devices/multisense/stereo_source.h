#pragma once

#include "protocols/base/result.h"
#include "protocols/devices/common/emulation/scene.h"
#include "protocols/devices/multisense/lidar_geometry.h"
#include "protocols/devices/multisense/stereo_geometry.h"

namespace lidarscope::multisense {

/// What an emulated head looks at, and from where.
struct Stage
{
    Scene scene;
    Transform head;

    static Stage building();
};

/// One rectified view, row by row.
struct StereoFrame
{
    int width = 0;
    int height = 0;
    StereoModel model;
    QByteArray left;
    QByteArray right;
    /// As on the wire of the early dialects.
    QByteArray disparity;
};

StereoModel emulatedCamera(int width, int height);
StereoFrame renderStereo(const Stage &stage, int width, int height);

/// Reads *left*.png, *right*.png and *disp*.png. `options` may give `focal`, `baseline` and `disparity-offset`.
Result<StereoFrame> loadStereo(const QString &folder, const QMap<QString, QString> &options);

} // namespace lidarscope::multisense
