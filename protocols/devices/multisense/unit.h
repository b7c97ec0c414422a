#pragma once

#include "protocols/devices/multisense/catalogue.h"

namespace lidarscope::multisense {

/// What a unit has told of itself. A part is empty while its query has no answer.
struct Unit
{
    std::optional<Dialect> dialect;
    std::optional<Version> version;
    std::optional<UnitStatus> status;
    std::optional<CameraConfig> camera;
    /// `rev7` has no query for it: there it is what the first image said, or what was last acknowledged.
    std::optional<CameraControl> control;
    std::optional<DeviceModes> modes;
    std::optional<FrameHistory> history;
    std::optional<CameraCalibration> cameraCalibration;
    std::optional<LidarCalibration> lidarCalibration;
    std::optional<Leds> leds;
    std::optional<quint32> mtu;
};

} // namespace lidarscope::multisense
