#pragma once

#include "app/analysis/check/coverage.h"
#include "protocols/model/device_status.h"

namespace lidarscope {

/// The streams that a device may send.
enum class Measurement : quint8 { Scans, Clouds, Poses, Images };
inline constexpr std::size_t streamCount = 4;

struct StreamTally
{
    quint64 count = 0;
    std::chrono::duration<double> longestPause{};
};

/// What a device did while it was watched, in terms that know no device.
struct Observation
{
    /// Zero if no measurement ever came.
    std::chrono::duration<double> duration{};
    /// Why the device could not be reached or started, or was lost.
    std::optional<Error> interruption;
    Health worstHealth = Health::Unknown;
    /// Those that stood at the end, and failures that came and went.
    QList<Finding> findings;
    /// Indexed by Measurement.
    std::array<StreamTally, streamCount> streams;
    /// Empty if the protocol gives no way to tell.
    std::optional<quint64> lostMessages;
    quint64 damagedPackets = 0;
    quint64 runsOfNoise = 0;
    Coverage coverage;

    StreamTally &tally(Measurement stream) { return streams[static_cast<std::size_t>(stream)]; }
    bool hasData() const { return duration.count() > 0; }
};

} // namespace lidarscope
