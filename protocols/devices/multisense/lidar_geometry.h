#pragma once

#include "protocols/devices/multisense/catalogue.h"
#include "protocols/model/measurements.h"

// Turns ranges into points in the head's frame: x forward, y left, z up.
namespace lidarscope::multisense {

inline constexpr double fanWidth = radians(270);
inline constexpr double scansPerSecond = 40;
inline constexpr double lidarReach = 30;

/// The angle from `start` to `end` the short way round, both in microradians.
double spindleTurn(qint32 start, qint32 end);

/// Where the scanner is on its spindle. In the scanner's frame the fan lies about x, in the x-y plane.
class LidarMount
{
public:
    static LidarMount nominal(Dialect dialect);
    /// Empty unless both matrices are rigid motions.
    static std::optional<LidarMount> calibrated(const LidarCalibration &calibration);

    Transform scannerPose(double spindleAngle) const;

private:
    /// The spindle turns about its own x.
    Transform m_spindleToHead;
    Transform m_scannerToSpindle;
};

struct Sweep
{
    Scan2D fan;
    CloudFrame cloud;
};

Sweep sweepOf(const LidarScan &scan, Dialect dialect, const LidarMount &mount, const Packet &packet);

} // namespace lidarscope::multisense
