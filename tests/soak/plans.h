#pragma once

#include "tests/soak/emulated_device.h"

namespace lidarscope::soak {

/// One device of each kind, for the tabs that stay open. Their rates fill a packet log in under ten minutes, but
/// for GMapping's, which has too little to say.
QList<DevicePlan> residentPlans();
/// For the tabs that come and go: the same kinds, over their other links and in their other modes.
QList<DevicePlan> visitorPlans();

} // namespace lidarscope::soak
