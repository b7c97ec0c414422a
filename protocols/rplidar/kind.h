#pragma once

#include "protocols/core/device_kind.h"

namespace lidarscope::rplidar {

DeviceKind deviceKind();

} // namespace lidarscope::rplidar
