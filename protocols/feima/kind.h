#pragma once

#include "protocols/core/device_kind.h"

namespace lidarscope::feima {

DeviceKind deviceKind();

} // namespace lidarscope::feima
