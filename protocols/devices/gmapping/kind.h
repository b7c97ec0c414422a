#pragma once

#include "protocols/devices/common/device_kind.h"

namespace lidarscope::gmapping {

DeviceKind deviceKind();

} // namespace lidarscope::gmapping
