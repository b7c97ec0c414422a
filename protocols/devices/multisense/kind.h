#pragma once

#include "protocols/devices/common/device_kind.h"

namespace lidarscope::multisense {

DeviceKind deviceKind();

} // namespace lidarscope::multisense
