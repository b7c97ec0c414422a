#pragma once

#include "protocols/devices/common/device_kind.h"
#include "protocols/files/captures/ip_decoder.h"

namespace lidarscope::recording {

/// Where the device is in a capture.
struct Routes
{
    DeviceKind kind;
    /// The device's end of each channel.
    std::map<Endpoint, quint8> channels;
    std::optional<Endpoint> webServer;
};

/// Finds the device by trying the framers of `kinds` on what each endpoint sends in the first part of the file,
/// which is left where it was. Less evidence does if the user has named the kind.
Result<Routes> findRoutes(CaptureFile &file, const QList<DeviceKind> &kinds, bool isNamed);

} // namespace lidarscope::recording
