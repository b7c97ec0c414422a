#pragma once

#include "protocols/core/device_kind.h"

namespace lidarscope::slambox {

DeviceKind deviceKind();

} // namespace lidarscope::slambox
