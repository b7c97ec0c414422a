#pragma once

#include "protocols/devices/common/emulation/device_port.h"
#include "protocols/devices/common/emulation/faults.h"

namespace lidarscope {

/// A pseudo-terminal with the faults of `Faults::serial` that lie in the port or the line. `faults` must outlive
/// it.
Result<DevicePortPtr> openSerialCable(Faults &faults);

} // namespace lidarscope
