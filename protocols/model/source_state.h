#pragma once

#include "protocols/model/controls.h"
#include "protocols/model/device_status.h"
#include "protocols/model/source.h"

namespace lidarscope {

/// What a source has to show.
struct ViewSet
{
    bool scan = false;
    bool cloud = false;
    bool images = false;
    /// Its cloud is a floor plan, which is first shown from above.
    bool flatMap = false;
    bool packets = true;
    /// Its data has times, so its readings can be plotted.
    bool plots = true;

    bool operator==(const ViewSet &) const = default;
};

/// All that a source says of itself, as one value that can cross threads.
struct SourceState
{
    Source source;
    ViewSet views;
    DeviceStatus status;
    Controls controls;

    /// False while a device is out of reach, and for a file without times.
    bool hasReadings() const { return source.isLive() ? status.isConnected() : views.plots; }
    bool operator==(const SourceState &) const = default;
};

} // namespace lidarscope
