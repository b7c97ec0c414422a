#pragma once

#include "protocols/devices/common/device_kind.h"

namespace lidarscope {

/// Stands for the kind in the address of a serial port whose device is to be detected.
inline constexpr QLatin1StringView autoKind{"auto"};

QString describeDetected(const DeviceKind &kind, int baudRate);

/// Stands for the device on a serial port until its kind and baud rate are known, so that a missing port is waited
/// for and explained as any other. Once an adapter of this kind is connected, it has closed the port again, and
/// its source names which of `kinds` it has found.
DeviceKind detectingKind(QList<DeviceKind> kinds);

} // namespace lidarscope
