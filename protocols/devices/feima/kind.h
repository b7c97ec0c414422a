#pragma once

#include "protocols/devices/common/device_kind.h"

namespace lidarscope::feima {

DeviceKind deviceKind();

} // namespace lidarscope::feima
