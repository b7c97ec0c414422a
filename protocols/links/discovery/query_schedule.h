#pragma once

#include "protocols/base/text.h"

#include <algorithm>
#include <chrono>
#include <optional>

namespace lidarscope {

/// When to repeat an mDNS query, by RFC 6762 section 5.2: after a second, then at intervals that double up to an
/// hour.
class QuerySchedule
{
public:
    using Time = std::chrono::steady_clock::time_point;

    /// Whether it is time to ask. If so, the query counts as sent.
    bool takeTurn(Time time)
    {
        if (m_lastQuery && time < *m_lastQuery + m_interval)
            return false;
        if (m_lastQuery)
            m_interval = std::min<Time::duration>(2 * (time - *m_lastQuery), 1h);
        m_lastQuery = time;
        return true;
    }

private:
    std::optional<Time> m_lastQuery;
    Time::duration m_interval = 1s;
};

} // namespace lidarscope
