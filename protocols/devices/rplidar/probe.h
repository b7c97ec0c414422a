#pragma once

#include "protocols/devices/common/device_kind.h"

namespace lidarscope::rplidar {

/// Asks with GET_INFO alone.
SerialProbe serialProbe();

} // namespace lidarscope::rplidar
