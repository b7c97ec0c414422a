#include "widgets/plots/reading_history.h"

namespace lidarscope {

bool ReadingHistory::add(Timestamp time, const QList<Reading> &readings)
{
    constexpr auto longestBridgedGap = 2s;
    constexpr double gap = std::numeric_limits<double>::quiet_NaN();
    if (time >= m_newest && time - m_newest < closestSamples)
        return false;
    for (Series &series : m_series) {
        while (!series.samples.empty() && (time < m_newest || time - series.samples.front().time > kept))
            series.samples.pop_front();
    }
    m_newest = time;
    for (const Reading &reading : readings) {
        Series *series = findByKey(m_series, reading.key);
        if (!series && m_series.size() == mostSeries)
            continue;
        if (!series)
            series = &m_series.emplace_back(Series{reading.key});
        if (!series->samples.empty() && time - series->samples.back().time > longestBridgedGap)
            series->samples.push_back({time - closestSamples, gap});
        series->latest = reading;
        series->samples.push_back({time, std::isfinite(reading.value) ? reading.value : gap});
    }
    return true;
}

} // namespace lidarscope
