#pragma once

#include "protocols/model/composer.h"
#include "protocols/model/device_status.h"

namespace lidarscope::slambox {

Composer makeComposer(const DeviceStatus &status);

} // namespace lidarscope::slambox
