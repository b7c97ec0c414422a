#include "protocols/files/logs/log_player.h"

namespace lidarscope {

namespace {

Player::Position fromSeconds(double seconds)
{
    // Later times would overflow the nanoseconds of an export.
    constexpr double latest = 4e9;
    return std::chrono::round<Player::Position>(std::chrono::duration<double>(std::clamp(seconds, 0.0, latest)));
}

} // namespace

LogPlayer::LogPlayer(const Source &source, ScanLog log) : Player(source, log.views), m_log(std::move(log))
{
    Q_ASSERT(!m_log.times.empty());
    Position latest{};
    for (const double time : m_log.times)
        m_positions.push_back(latest = std::max(latest, fromSeconds(time - m_log.times.front())));
    LogPlayer::rewindTo({});
}

void LogPlayer::rewindTo(Position position)
{
    // The scan before the position is the one that is on show there.
    const auto after = std::ranges::lower_bound(m_positions, position);
    m_next = std::max<std::ptrdiff_t>(after - m_positions.begin() - 1, 0);
    Reporter reporter(*this);
    reporter.setDetail({u"format"_s, Text::tr("Format"), m_log.format});
    reporter.setDetail({u"scans"_s, Text::tr("Scans"), QString::number(m_positions.size())});
}

Status LogPlayer::advance()
{
    const std::size_t index = m_next++;
    return m_log.read(index).map([&](LoggedScan scan) {
        Reporter reporter(*this);
        reporter.setClock(Instant(m_positions[index]), Timestamp(fromSeconds(m_log.times[index])));
        const Transform pose = scan.cloud.sensorPose.value_or(Transform());
        reporter.setPoseReadings(pose);
        reporter.setReading(
            {u"points"_s, Text::tr("Points"), {}, 0, true, static_cast<double>(scan.cloud.points.size())});
        emit poseReady({.time = time(), .deviceTime = m_log.times[index], .transform = pose});
        if (scan.fan) {
            scan.fan->time = time();
            emit scanReady(std::make_shared<const Scan2D>(std::move(*scan.fan)));
        }
        scan.cloud.time = time();
        emit cloudReady(std::make_shared<const CloudFrame>(std::move(scan.cloud)));
        announce();
    });
}

} // namespace lidarscope
