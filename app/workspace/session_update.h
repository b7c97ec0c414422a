#pragma once

#include "protocols/model/controls.h"
#include "protocols/model/device_status.h"
#include "protocols/model/map_snapshot.h"
#include "protocols/model/placement.h"
#include "protocols/model/replay_state.h"
#include "protocols/model/source.h"
#include "protocols/wire/packet_log.h"

namespace lidarscope {

/// What has changed since the window last looked. Newer measurements replace older ones that it never took.
struct SessionUpdate
{
    struct State
    {
        Source source;
        DeviceStatus status;
        Controls controls;
        Placement placement = Placement::Automatic;
    };

    struct Recording
    {
        QString path;
        bool isRunning = false;
        qint64 bytes = 0;
        std::chrono::microseconds elapsed{};
        /// Why it stopped, or never started.
        std::optional<Error> error;
    };

    std::optional<State> state;
    std::optional<Recording> recording;
    std::optional<ReplayState> replay;
    PacketLog packets;
    /// The latest sweep, after the one before it if the latest is not complete.
    std::vector<ScanPtr> scans;
    QMap<QString, ImagePtr> images;
    std::optional<MapSnapshot> map;
};

} // namespace lidarscope
