#include "protocols/devices/gmapping/loss_counter.h"

#include <algorithm>

namespace lidarscope::gmapping {

bool LossCounter::add(quint32 counter)
{
    constexpr qint32 longestGap = 10'000;
    const auto ahead = static_cast<qint32>(counter - m_newest.value_or(counter));
    if (!m_newest || ahead <= -window || ahead > longestGap) {
        // A jump like this is a server that has restarted.
        m_missing.reset();
    } else if (ahead < 0) {
        m_lost -= m_missing[-ahead] ? 1 : 0;
        m_missing.reset(-ahead);
        return false;
    } else if (ahead > 0) {
        m_lost += ahead - 1;
        m_missing <<= ahead;
        for (int age = 1; age < std::min(ahead, window); ++age)
            m_missing.set(age);
    }
    m_newest = counter;
    return true;
}

} // namespace lidarscope::gmapping
