#include "app/analysis/check/observer.h"

#include "protocols/devices/common/adapter.h"
#include "protocols/model/placement.h"

namespace lidarscope {
namespace {

/// An adapter that can tell losses keeps their count in one of these readings.
std::optional<double> lossesIn(const DeviceStatus &status)
{
    const auto lost = status.reading(u"lost_packets"_s);
    return lost ? lost : status.reading(u"incomplete_messages"_s);
}

} // namespace

Observer::Observer(const Adapter &adapter)
    : m_adapter(&adapter), m_lostBefore(lossesIn(adapter.status()).value_or(0))
{
    connect(&adapter, &Adapter::scanReady, this, &Observer::takeScan);
    connect(&adapter, &Adapter::cloudReady, this, &Observer::takeCloud);
    connect(&adapter, &Adapter::imageReady, this, &Observer::takeImage);
    connect(&adapter, &Adapter::poseReady, this, [this] { count(Measurement::Poses); });
    connect(&adapter, &Adapter::packetSeen, this, &Observer::takePacket);
    connect(&adapter, &Adapter::changed, this, &Observer::takeStatus);
    m_clock.start();
}

void Observer::advance(std::chrono::milliseconds step)
{
    for (std::size_t stream = 0; stream < streamCount; ++stream) {
        m_pauses[stream] += step;
        m_seen.streams[stream].longestPause = std::max(m_seen.streams[stream].longestPause, m_pauses[stream]);
    }
}

void Observer::count(Measurement stream)
{
    ++m_seen.tally(stream).count;
    m_pauses[static_cast<std::size_t>(stream)] = {};
}

void Observer::takeScan(const ScanPtr &scan)
{
    m_seen.coverage.add(*scan);
    if (!scan->complete)
        return;
    count(Measurement::Scans);
    m_lastScan = scan;
}

void Observer::takeCloud(const CloudPtr &cloud)
{
    if (cloud->points.empty())
        return;
    count(Measurement::Clouds);
    if (cloud->accumulates)
        m_points.add(*placeInWorld(cloud, Placement::Automatic));
}

void Observer::takeImage(const ImagePtr &image)
{
    if (m_camera.isEmpty())
        m_camera = image->key;
    if (image->key == m_camera)
        count(Measurement::Images);
}

void Observer::takePacket(const Packet &packet)
{
    // Missing fragments count as loss.
    if (packet.direction != Direction::FromDevice || packet.ok() || packet.fault == Fault::FragmentsMissing)
        return;
    ++(packet.fault == Fault::Noise ? m_seen.runsOfNoise : m_seen.damagedPackets);
}

void Observer::takeStatus()
{
    const DeviceStatus &status = m_adapter->status();
    m_seen.worstHealth = std::max(m_seen.worstHealth, status.health);
    for (const Finding &finding : status.findings) {
        if (finding.severity == Severity::Failure && !findByKey(m_seen.findings, finding.key))
            m_seen.findings += finding;
    }
}

bool Observer::hasMeasurements() const
{
    return std::ranges::any_of(m_seen.streams, [](const StreamTally &tally) { return tally.count > 0; });
}

Observation Observer::finish()
{
    takeStatus();
    const DeviceStatus &status = m_adapter->status();
    for (const Finding &finding : status.findings) {
        if (!findByKey(m_seen.findings, finding.key))
            m_seen.findings += finding;
    }
    // A message that was counted as lost may turn up late.
    if (const auto lost = lossesIn(status))
        m_seen.lostMessages = static_cast<quint64>(std::max(*lost - m_lostBefore, 0.0));
    m_seen.duration = elapsed();
    return m_seen;
}

QList<Picture> Observer::pictures() const
{
    QList<Picture> drawn;
    if (m_lastScan)
        drawn += drawScan(*m_lastScan, m_seen.coverage.blindSectors());
    if (!m_points.points().empty())
        drawn += drawCloud(m_points);
    return drawn;
}

} // namespace lidarscope
