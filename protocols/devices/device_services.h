#pragma once

#include "protocols/devices/common/device_kind.h"
#include "protocols/links/discovery/service.h"

namespace lidarscope {

/// The types that devices of these kinds announce.
QStringList serviceTypesOf(const QList<DeviceKind> &kinds);
/// Where to connect. Attributes carry over only if they are valid options of that kind's addresses.
std::optional<Source> sourceOf(const Service &service, const QList<DeviceKind> &kinds);

} // namespace lidarscope
