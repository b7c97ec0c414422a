#include "protocols/base/clock.h"

#include <utility>

namespace lidarscope {

std::optional<std::chrono::microseconds> WallClock::takeStep()
{
    constexpr std::chrono::milliseconds smallestStep{250};
    const Instant before = steadyNow();
    const auto offset = now().time_since_epoch() - before.time_since_epoch();
    // A thread that was held up between the two readings would see a step where there is none.
    if (abs(offset - m_offset) < smallestStep || steadyNow() - before > smallestStep / 10)
        return std::nullopt;
    return offset - std::exchange(m_offset, offset);
}

} // namespace lidarscope
