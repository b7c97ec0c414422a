#pragma once

#include "protocols/core/composer.h"
#include "protocols/core/device_status.h"

namespace lidarscope::gmapping {

Composer makeComposer(const DeviceStatus &status);

} // namespace lidarscope::gmapping
