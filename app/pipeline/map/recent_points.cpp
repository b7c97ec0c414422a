#include "app/pipeline/map/recent_points.h"

namespace lidarscope {

void RecentPoints::add(const CloudSource &cloud, float time)
{
    constexpr float longestSeconds = 60;
    if (time - m_writer.clockStart() > tickSeconds * 60'000)
        m_writer.restartClock(time);
    m_writer.widen(cloud.columns());
    m_writer.append(std::views::iota(quint32{0}, static_cast<quint32>(cloud.size())), cloud);

    const auto isSpare = [&](const MapChunk &oldest) {
        const bool hasExpired = oldest.columns->at(oldest.end - 1).time < time - longestSeconds;
        return m_writer.size() - oldest.count() >= cloud.size() && (hasExpired || m_writer.size() > m_budget);
    };
    while (isSpare(m_writer.chunks().front()))
        m_writer.dropOldestChunk();
}

} // namespace lidarscope
