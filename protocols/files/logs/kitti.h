#pragma once

#include "protocols/base/result.h"
#include "protocols/model/measurements.h"

namespace lidarscope {

/// Scans with their poses in the layout of the KITTI odometry set: a `velodyne` folder and `poses.txt`, and
/// optionally `times.txt` and `calib.txt`. A scan is read only when it is asked for.
class KittiSequence
{
public:
    static Result<KittiSequence> open(const QString &folder);

    std::size_t size() const { return m_poses.size(); }
    /// Seconds from the first scan.
    double time(std::size_t index) const { return m_times[index] - m_times.front(); }
    double loggedTime(std::size_t index) const { return m_times[index]; }
    /// In the sensor's frame, with its pose.
    Result<CloudFrame> scan(std::size_t index) const;

private:
    QStringList m_scanPaths;
    std::vector<Transform> m_poses;
    std::vector<double> m_times;
};

} // namespace lidarscope
