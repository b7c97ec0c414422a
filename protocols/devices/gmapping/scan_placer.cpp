#include "protocols/devices/gmapping/scan_placer.h"

namespace lidarscope::gmapping {
namespace {

/// A pose further than this from a scan does not say where it was taken.
constexpr auto longestPoseGap = 1s;
constexpr double clockTolerance = 0.5;
constexpr std::size_t mostWaitingScans = 256;

double secondsOf(Timestamp time)
{
    return toSeconds(time.time_since_epoch());
}

} // namespace

void ScanPlacer::addScan(const ScanPtr &scan, double deviceTime)
{
    if (!m_newest || scan->time - m_newest->time > longestPoseGap) {
        finish();
        m_sink(*scan, std::nullopt);
        return;
    }
    if (m_waiting.size() == mostWaitingScans)
        releaseFirst();
    m_waiting.push_back({scan, deviceTime});
    releaseCovered();
}

void ScanPlacer::addPose(const Pose &pose)
{
    m_newest = pose;
    m_byDeviceTime.add(pose);
    m_byArrival.add({.deviceTime = secondsOf(pose.time), .transform = pose.transform});
    releaseCovered();
}

void ScanPlacer::finish()
{
    while (!m_waiting.empty())
        releaseFirst();
    m_newest.reset();
    m_byDeviceTime = {};
    m_byArrival = {};
}

bool ScanPlacer::sharesClock(const Waiting &waiting) const
{
    const double apartOnServers = waiting.deviceTime - m_newest->deviceTime;
    return waiting.deviceTime != 0 && m_newest->deviceTime != 0 &&
           std::abs(apartOnServers - toSeconds(waiting.scan->time - m_newest->time)) < clockTolerance;
}

bool ScanPlacer::isCovered(const Waiting &waiting) const
{
    return sharesClock(waiting) ? waiting.deviceTime <= m_newest->deviceTime
                                : waiting.scan->time <= m_newest->time;
}

void ScanPlacer::releaseCovered()
{
    while (!m_waiting.empty() && isCovered(m_waiting.front()))
        releaseFirst();
}

void ScanPlacer::releaseFirst()
{
    const Waiting first = std::move(m_waiting.front());
    m_waiting.pop_front();
    m_sink(*first.scan,
           sharesClock(first) ? m_byDeviceTime.at(first.deviceTime) : m_byArrival.at(secondsOf(first.scan->time)));
}

} // namespace lidarscope::gmapping
