#pragma once

#include "protocols/core/device_kind.h"

namespace lidarscope::multisense {

DeviceKind deviceKind();

} // namespace lidarscope::multisense
