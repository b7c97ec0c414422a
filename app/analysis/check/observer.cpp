#include "app/analysis/check/observer.h"

namespace lidarscope {

namespace {

/// The first moments after a start hold the tail of an old stream, or a motor that is not yet steady.
constexpr auto settlingTime = 500ms;

/// A decoder that can tell losses keeps their count in one of these readings.
std::optional<double> lossesIn(const DeviceStatus &status)
{
    const auto lost = status.reading(u"lost_packets"_s);
    return lost ? lost : status.reading(u"incomplete_messages"_s);
}

} // namespace

void Observer::pass(std::chrono::duration<double> elapsed, std::chrono::duration<double> counted)
{
    if (m_phase == Phase::Settling)
        m_settled += counted;
    if (m_phase == Phase::Settling && m_settled >= settlingTime) {
        m_phase = Phase::Watching;
        m_pauses = {};
        if (!countsEarlyTrouble() && !m_seen.hasData()) {
            m_seen = {};
            noteTrouble();
        }
    } else if (m_phase == Phase::Watching) {
        m_seen.duration += elapsed;
        for (std::size_t stream = 0; stream < streamCount; ++stream) {
            m_pauses[stream] += counted;
            m_seen.streams[stream].longestPause = std::max(m_seen.streams[stream].longestPause, m_pauses[stream]);
        }
    }
}

void Observer::suspend()
{
    m_phase = Phase::Suspended;
}

void Observer::resume()
{
    if (m_phase == Phase::Suspended)
        m_phase = Phase::Waiting;
}

void Observer::addGap(quint64)
{
    if (m_phase != Phase::Suspended)
        m_phase = Phase::Waiting;
}

bool Observer::count(Measurement stream)
{
    m_hasMeasurements = true;
    if (m_phase == Phase::Waiting) {
        m_phase = Phase::Settling;
        m_settled = {};
    }
    if (m_phase != Phase::Watching)
        return false;
    ++m_seen.tally(stream).count;
    m_pauses[static_cast<std::size_t>(stream)] = {};
    return true;
}

void Observer::addScan(const ScanPtr &scan)
{
    if (m_phase == Phase::Watching)
        m_seen.coverage.add(*scan);
    if (scan->complete && count(Measurement::Scans))
        m_lastScan = scan;
}

void Observer::addCloud(const CloudPtr &cloud)
{
    if (!cloud->points.empty() && count(Measurement::Clouds) && cloud->accumulates)
        m_points.add(*cloud);
}

void Observer::addImage(const ImagePtr &image)
{
    if (m_camera.isEmpty())
        m_camera = image->key;
    if (image->key == m_camera)
        count(Measurement::Images);
}

void Observer::addPacket(const Packet &packet)
{
    // Missing fragments count as loss.
    if (m_phase != Phase::Watching || packet.direction != Direction::FromDevice || packet.ok() ||
        packet.fault == Fault::FragmentsMissing)
        return;
    ++(packet.fault == Fault::Noise ? m_seen.runsOfNoise : m_seen.damagedPackets);
}

void Observer::setState(const SourceState &state)
{
    if (m_phase == Phase::Watching)
        m_lost += lossesIn(state.status).value_or(0) - lossesIn(m_state.status).value_or(0);
    m_state = state;
    noteTrouble();
}

void Observer::noteTrouble()
{
    m_seen.worstHealth = std::max(m_seen.worstHealth, m_state.status.health);
    for (const Finding &finding : std::as_const(m_state.status.findings)) {
        if (finding.severity == Severity::Failure && !findByKey(m_seen.findings, finding.key))
            m_seen.findings += finding;
    }
}

Observation Observer::observation() const
{
    Observation seen = m_seen;
    for (const Finding &finding : m_state.status.findings) {
        if (!findByKey(seen.findings, finding.key))
            seen.findings += finding;
    }
    // A message that was counted as lost may turn up late.
    if (lossesIn(m_state.status))
        seen.lostMessages = static_cast<quint64>(std::max(m_lost, 0.0));
    return seen;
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
