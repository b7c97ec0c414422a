#pragma once

#include "protocols/model/composer.h"
#include "protocols/model/device_status.h"

namespace lidarscope::feima {

Composer makeComposer(const DeviceStatus &status);

} // namespace lidarscope::feima
