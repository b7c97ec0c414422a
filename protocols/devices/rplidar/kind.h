#pragma once

#include "protocols/devices/common/device_kind.h"

namespace lidarscope::rplidar {

DeviceKind deviceKind();

} // namespace lidarscope::rplidar
