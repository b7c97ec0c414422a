#pragma once

#include "protocols/devices/multisense/unit.h"
#include "protocols/model/controls.h"

namespace lidarscope::multisense {

namespace key {
inline constexpr auto spindleSpeed = "lidar.rpm"_L1;
inline constexpr auto fps = "camera.fps"_L1;
inline constexpr auto gain = "camera.gain"_L1;
inline constexpr auto autoGain = "camera.auto_gain"_L1;
inline constexpr auto exposure = "camera.exposure"_L1;
inline constexpr auto autoExposure = "camera.auto_exposure"_L1;
inline constexpr auto hdr = "camera.hdr"_L1;
inline constexpr auto resolution = "camera.resolution"_L1;
inline constexpr auto disparities = "camera.disparities"_L1;
inline constexpr auto flash = "lights.flash"_L1;
inline constexpr auto mtu = "network.mtu"_L1;
} // namespace key

/// The settings that the unit's dialect has. Empty while that is unknown.
QList<Setting> describeSettings(const Unit &unit, double spindleSpeed);

bool touchesControl(const Values &changes);
bool touchesLights(const Values &changes);

/// The whole command, with the present values or else the defaults for what does not change.
CameraControl controlWith(const Unit &unit, const Values &changes);
Result<Resolution> resolutionWith(const CameraConfig &present, const Values &changes);
Leds ledsWith(Leds present, const Values &changes);

} // namespace lidarscope::multisense
