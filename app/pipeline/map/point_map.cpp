#include "app/pipeline/map/point_map.h"

namespace lidarscope {
namespace {

constexpr std::size_t longestTrajectory = 10'000;

} // namespace

PointMap::PointMap(const MapBudget &budget) : m_budget(budget), m_thinned(budget.points, budget.voxelSize)
{
    if (budget.recentPoints > 0)
        m_recent.emplace(budget.recentPoints);
}

void PointMap::placeOriginFor(const CloudFrame &cloud)
{
    const Vec3 wanted = CloudFrame::originFor(cloud.origin + cloud.points.front().offset());
    if (!m_began)
        m_map.origin = wanted;
    // A file at survey coordinates may start with a few zeros, which must not cost the rest its millimetres.
    constexpr double floatsSuffice = 16'384;
    if (m_recent || (wanted - m_map.origin).length() < floatsSuffice)
        return;
    const MapChunks strays = m_thinned.chunks();
    if (countPoints(strays) >= cloud.points.size())
        return;
    m_thinned = ThinnedPoints(m_budget.points, m_budget.voxelSize);
    for (const MapChunk &chunk : strays) {
        const CloudFrame earlier{.origin = m_map.origin, .points = chunk.points(), .attributes = cloud.attributes};
        m_thinned.add(CloudSource(earlier, wanted, {}, std::nullopt));
    }
    m_map.origin = wanted;
}

Vec3 PointMap::sensorOf(const CloudFrame &cloud) const
{
    if (cloud.frame == ReferenceFrame::Sensor)
        return {};
    return cloud.sensorPose.value_or(m_map.pose.value_or(Transform())).position;
}

void PointMap::add(const CloudFrame &cloud)
{
    if (cloud.points.empty())
        return;
    placeOriginFor(cloud);
    m_began = m_began.value_or(cloud.time);
    m_map.latestTime = std::max(m_map.latestTime, static_cast<float>(toSeconds(cloud.time - *m_began)));
    const CloudSource source(cloud, m_map.origin, sensorOf(cloud),
                             m_recent ? std::optional(m_map.latestTime) : std::nullopt);
    m_map.columns = m_map.columns | source.columns();
    m_map.allColoured &= cloud.attributes.colour;

    if (!cloud.accumulates) {
        ChunkWriter passing(0, m_map.latestTime, 1);
        passing.widen(source.columns());
        passing.append(std::views::iota(quint32{0}, static_cast<quint32>(source.size())), source);
        m_map.passing.assign(passing.chunks().begin(), passing.chunks().end());
        return;
    }
    m_thinned.add(source);
    if (m_recent) {
        m_recent->add(source, m_map.latestTime);
        m_map.latestFrameSize = source.size();
    }
}

void PointMap::add(const CloudPtr &cloud)
{
    // A lidar on a spindle sends one line at a time, which would be gone before anyone could click it.
    constexpr std::size_t mostFrames = 256;
    constexpr std::size_t mostPoints = 250'000;

    add(*cloud);
    m_map.pointsTaken += cloud->points.size();
    if (cloud->pieces.empty() || cloud->points.empty())
        return;
    if (!cloud->accumulates) {
        m_latestPassingFrame = cloud;
        return;
    }
    m_latestFrames.push_front(cloud);
    std::size_t kept = 1;
    for (std::size_t points = cloud->points.size(); kept < std::min(m_latestFrames.size(), mostFrames); ++kept) {
        points += m_latestFrames[kept]->points.size();
        if (points > mostPoints)
            break;
    }
    m_latestFrames.resize(kept);
}

void PointMap::add(const Pose &pose)
{
    m_map.pose = pose.transform;
    std::vector<Vec3> &path = m_map.trajectory;
    if (!path.empty() && (pose.transform.position - path.back()).length() < m_trajectoryStep)
        return;
    if (path.size() == longestTrajectory) {
        for (std::size_t index = 0; index < longestTrajectory / 2; ++index)
            path[index] = path[2 * index];
        path.resize(longestTrajectory / 2);
        m_trajectoryStep *= 2;
    }
    path.push_back(pose.transform.position);
}

MapSnapshot PointMap::snapshot() const
{
    MapSnapshot snapshot = m_map;
    snapshot.chunks = m_thinned.chunks();
    snapshot.voxelSize = m_thinned.voxelSize();
    snapshot.isCoarsened = m_thinned.isCoarsened();
    if (m_recent)
        snapshot.recent = m_recent->chunks();
    for (const MapChunk &chunk : snapshot.everything()) {
        snapshot.bounds.include(m_map.origin + chunk.bounds.min);
        snapshot.bounds.include(m_map.origin + chunk.bounds.max);
    }
    snapshot.latestFrames.assign(m_latestFrames.begin(), m_latestFrames.end());
    if (m_latestPassingFrame)
        snapshot.latestFrames.push_back(m_latestPassingFrame);
    return snapshot;
}

} // namespace lidarscope
