#pragma once

#include "protocols/devices/common/device_kind.h"

namespace lidarscope::slambox {

DeviceKind deviceKind();

} // namespace lidarscope::slambox
