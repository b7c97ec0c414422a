#pragma once

#include "protocols/devices/common/device_kind.h"

namespace lidarscope {

/// Lets a point cloud file open as a device does. It has no packets, no address and no emulator.
DeviceKind cloudFileKind();
bool isCloudFile(const QString &path);

} // namespace lidarscope
