#pragma once

#include "protocols/model/measurements.h"

#include <deque>

namespace lidarscope {

/// The last few seconds of poses, to find where the sensor was when it took a scan.
class PoseHistory
{
public:
    void add(const Pose &pose);
    /// Between two poses it interpolates; outside them it gives the nearest.
    std::optional<Transform> at(double deviceTime) const;

private:
    std::deque<std::pair<double, Transform>> m_poses;
};

} // namespace lidarscope
