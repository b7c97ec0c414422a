#pragma once

#include "protocols/core/composer.h"
#include "protocols/core/device_status.h"

namespace lidarscope::rplidar {

Composer makeComposer(const DeviceStatus &status);

} // namespace lidarscope::rplidar
