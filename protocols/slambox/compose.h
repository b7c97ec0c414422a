#pragma once

#include "protocols/core/composer.h"
#include "protocols/core/device_status.h"

namespace lidarscope::slambox {

Composer makeComposer(const DeviceStatus &status);

} // namespace lidarscope::slambox
