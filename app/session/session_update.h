#pragma once

#include "protocols/core/controls.h"
#include "protocols/core/device_status.h"
#include "protocols/core/map_snapshot.h"
#include "protocols/core/packet_log.h"
#include "protocols/core/source.h"

namespace lidarscope {

/// What has changed since the window last looked. Newer measurements replace older ones that it never took.
struct SessionUpdate
{
    struct State
    {
        Source source;
        DeviceStatus status;
        Controls controls;
    };

    std::optional<State> state;
    PacketLog packets;
    /// The latest sweep, after the one before it if the latest is not complete.
    std::vector<ScanPtr> scans;
    QMap<QString, ImagePtr> images;
    std::optional<MapSnapshot> map;
};

} // namespace lidarscope
