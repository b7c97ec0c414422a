#pragma once

#include "protocols/devices/common/device_kind.h"

namespace lidarscope {

QList<DeviceKind> deviceKinds();
/// Fails with the list of the kinds that there are.
Result<DeviceKind> findKind(const QString &id);
/// The kind whose packets cover the most of `sample`, the start of a device's output, if that is over a quarter.
std::optional<DeviceKind> recogniseKind(QByteArrayView sample);
/// The same for reads that are kept apart, as datagrams must be.
std::optional<DeviceKind> recogniseKindOfReads(const QList<QByteArray> &reads);

} // namespace lidarscope
