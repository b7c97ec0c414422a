#include "app/session/point_map.h"

namespace lidarscope {
namespace {

constexpr std::size_t chunkCapacity = 1 << 15;
constexpr std::size_t longestTrajectory = 10'000;
/// For points with no colour of their own, which would otherwise be black on black.
constexpr Rgb standInColour{110, 170, 230};

} // namespace

void PointMap::add(const CloudFrame &cloud)
{
    if (cloud.points.empty())
        return;
    if (m_map.bounds.isEmpty())
        m_map.origin = CloudFrame::originFor(cloud.origin + cloud.points.front().offset());
    m_map.attributes.intensity |= cloud.attributes.intensity;
    m_map.attributes.colour |= cloud.attributes.colour;
    m_map.allColoured &= cloud.attributes.colour;

    if (!cloud.accumulates) {
        auto points = std::make_shared<std::vector<CloudPoint>>(cloud.points);
        for (CloudPoint &point : *points) {
            m_map.bounds.include(cloud.origin + point.offset());
            point.setOffset(cloud.origin - m_map.origin + point.offset());
        }
        m_passingFrame = MapChunk{points, points->size()};
        return;
    }
    for (CloudPoint point : cloud.points) {
        point.colour = cloud.attributes.colour ? point.colour : standInColour;
        insert(cloud.origin + point.offset(), point);
    }
    coarsen(4 * cloud.points.size());
}

void PointMap::add(const CloudPtr &cloud)
{
    // A lidar on a spindle sends one line at a time, which would be gone before anyone could click it.
    constexpr std::size_t mostFrames = 256;
    constexpr std::size_t mostPoints = 250'000;

    add(*cloud);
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

void PointMap::insert(const Vec3 &position, CloudPoint point)
{
    if (!m_filter.admits(position))
        return;
    if (!m_openChunk || m_map.chunks.back().count == chunkCapacity) {
        m_openChunk = std::make_shared<std::vector<CloudPoint>>(chunkCapacity);
        m_map.chunks.push_back({m_openChunk, 0});
    }
    point.setOffset(position - m_map.origin);
    (*m_openChunk)[m_map.chunks.back().count++] = point;
    m_map.bounds.include(position);
}

void PointMap::coarsen(std::size_t pointsToRefile)
{
    if (static_cast<std::size_t>(m_filter.size()) > m_budget) {
        m_toRefile.insert(m_toRefile.end(), m_map.chunks.begin(), m_map.chunks.end());
        m_map.chunks.clear();
        m_openChunk.reset();
        m_filter = VoxelFilter(m_filter.edge() * 2);
    }
    for (std::size_t refiled = 0; refiled < pointsToRefile && !m_toRefile.empty(); m_toRefile.pop_front()) {
        for (const CloudPoint &point : m_toRefile.front().points())
            insert(m_map.origin + point.offset(), point);
        refiled += m_toRefile.front().count;
    }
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
    snapshot.voxelSize = m_filter.edge();
    snapshot.chunks.insert(snapshot.chunks.end(), m_toRefile.begin(), m_toRefile.end());
    if (m_passingFrame)
        snapshot.chunks.push_back(*m_passingFrame);
    snapshot.latestFrames.assign(m_latestFrames.begin(), m_latestFrames.end());
    if (m_latestPassingFrame)
        snapshot.latestFrames.push_back(m_latestPassingFrame);
    return snapshot;
}

} // namespace lidarscope
