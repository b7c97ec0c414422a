#pragma once

#include "protocols/model/composer.h"
#include "protocols/model/device_status.h"

namespace lidarscope::rplidar {

Composer makeComposer(const DeviceStatus &status);

} // namespace lidarscope::rplidar
