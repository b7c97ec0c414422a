#include "protocols/devices/common/pose_history.h"

#include <algorithm>

namespace lidarscope {

void PoseHistory::add(const Pose &pose)
{
    constexpr std::size_t posesKept = 1024;
    const bool clockWentBack = !m_poses.empty() && pose.deviceTime < m_poses.back().first;
    if (clockWentBack)
        m_poses.clear();
    if (m_poses.size() == posesKept)
        m_poses.pop_front();
    m_poses.emplace_back(pose.deviceTime, pose.transform);
}

std::optional<Transform> PoseHistory::at(double deviceTime) const
{
    if (m_poses.empty())
        return std::nullopt;
    const auto after = std::ranges::upper_bound(m_poses, deviceTime, {}, &std::pair<double, Transform>::first);
    if (after == m_poses.begin())
        return after->second;
    const auto before = std::prev(after);
    if (after == m_poses.end())
        return before->second;
    return interpolate(before->second, after->second,
                       (deviceTime - before->first) / (after->first - before->first));
}

} // namespace lidarscope
