#pragma once

#include "protocols/base/clock.h"
#include "protocols/base/text.h"

#include <deque>

namespace lidarscope {

/// Events a second over the last two seconds, from the times at which they were captured.
class RateMeter
{
public:
    void add(Instant time, double count = 1)
    {
        m_total += count;
        if (!m_marks.empty() && time == m_marks.back().time) {
            m_marks.back().total = m_total;
            return;
        }
        // Close events share an entry, which bounds the list.
        if (m_marks.size() > 1 && time - m_marks[m_marks.size() - 2].time < 50ms)
            m_marks.pop_back();
        if (!m_marks.empty() && (time < m_marks.back().time || time - m_marks.back().time > longestGap))
            m_marks.clear();
        m_marks.push_back({time, m_total});
        while (m_marks.size() > 2 && time - m_marks[1].time > window)
            m_marks.pop_front();
    }

    double rate(Instant at) const
    {
        if (m_marks.size() < 2)
            return 0;
        const auto span = m_marks.back().time - m_marks.front().time;
        if (span < 200ms || at - m_marks.back().time > window)
            return 0;
        return (m_marks.back().total - m_marks.front().total) / toSeconds(span);
    }

private:
    struct Mark
    {
        Instant time;
        double total = 0;
    };

    static constexpr auto window = 2s;
    static constexpr auto longestGap = 3s;

    std::deque<Mark> m_marks;
    double m_total = 0;
};

} // namespace lidarscope
