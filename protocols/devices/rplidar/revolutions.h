#pragma once

#include "protocols/devices/rplidar/sample_decoder.h"
#include "protocols/model/measurements.h"

namespace lidarscope::rplidar {

/// Gathers samples into revolutions, and turns the device's clockwise angles into right-handed ones.
class RevolutionBuilder
{
public:
    /// The samples of one packet, at least one.
    struct Batch
    {
        std::span<const Sample> samples;
        const StreamFormat *format = nullptr;
        PacketId packet{};
        Timestamp time;
    };

    /// Calls `finished` with each revolution that ends among them.
    void add(const Batch &batch, const std::function<void(const ScanPtr &)> &finished);
    /// The stream has ended: returns the unfinished revolution, if there is one.
    ScanPtr finish();

private:
    void append(const Batch &batch, qsizetype from, qsizetype to);
    ScanPtr take(bool complete);

    Scan2D m_scan;
    bool m_beganAtStart = false;
    bool m_beganAtWrap = false;
    /// In the units of `Sample::angle`.
    int m_lastAngle = 0;
    int m_turned = 0;
};

} // namespace lidarscope::rplidar
