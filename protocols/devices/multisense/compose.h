#pragma once

#include "protocols/model/composer.h"
#include "protocols/model/device_status.h"

namespace lidarscope::multisense {

Composer makeComposer(const DeviceStatus &status);

} // namespace lidarscope::multisense
