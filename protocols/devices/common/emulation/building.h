#pragma once

#include "protocols/devices/common/emulation/scene.h"

namespace lidarscope {

/// One storey of 28 by 16 m: a hall with pillars and three furnished rooms. It has no ceiling to hide them.
Scene makeBuilding();

/// Where a surveyor is, `seconds` into an endless walk through every room, holding the sensor at `height`.
Transform surveyorPose(double seconds, double height);

} // namespace lidarscope
