#pragma once

#include "protocols/devices/rplidar/sample_decoder.h"
#include "protocols/model/measurements.h"

namespace lidarscope::rplidar {

/// Gathers samples into revolutions, and turns the device's clockwise angles into right-handed ones.
class RevolutionBuilder
{
public:
    /// Returns the revolution that this sample ends, if it starts a new one.
    ScanPtr add(const Sample &sample, const PointOrigin &origin, Timestamp time);
    /// The stream has ended: returns the unfinished revolution, if there is one.
    ScanPtr finish();

private:
    ScanPtr take(bool complete);

    Scan2D m_scan;
    bool m_beganAtStart = false;
    bool m_beganAtWrap = false;
    double m_lastDegrees = 0;
    double m_degreesTurned = 0;
};

} // namespace lidarscope::rplidar
