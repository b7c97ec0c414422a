#pragma once

#include "protocols/core/device_kind.h"

namespace lidarscope::gmapping {

DeviceKind deviceKind();

} // namespace lidarscope::gmapping
