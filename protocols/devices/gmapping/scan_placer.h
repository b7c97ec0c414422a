#pragma once

#include "protocols/devices/common/pose_history.h"

#include <functional>

namespace lidarscope::gmapping {

/// Finds the poses of scans that come apart from the odometry. A scan waits for the first pose after it.
///
/// The two are matched by the servers' times where their clocks agree, and otherwise by when they arrived.
class ScanPlacer
{
public:
    using Sink = std::function<void(const Scan2D &, const std::optional<Transform> &)>;

    explicit ScanPlacer(Sink sink) : m_sink(std::move(sink)) {}

    /// `deviceTime` is 0 where the server sends none.
    void addScan(const ScanPtr &scan, double deviceTime);
    void addPose(const Pose &pose);
    /// Hands over the scans that wait, and forgets the poses.
    void finish();

private:
    struct Waiting
    {
        ScanPtr scan;
        double deviceTime = 0;
    };

    bool sharesClock(const Waiting &waiting) const;
    bool isCovered(const Waiting &waiting) const;
    void releaseCovered();
    void releaseFirst();

    Sink m_sink;
    std::deque<Waiting> m_waiting;
    std::optional<Pose> m_newest;
    PoseHistory m_byDeviceTime;
    PoseHistory m_byArrival;
};

} // namespace lidarscope::gmapping
