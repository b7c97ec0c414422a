#pragma once

#include <chrono>
#include <optional>

namespace lidarscope {

/// Wall-clock time. It only labels, because the wall clock can be set.
using Timestamp = std::chrono::time_point<std::chrono::system_clock, std::chrono::microseconds>;
/// A time on a clock that never jumps, for intervals and watchdogs.
using Instant = std::chrono::time_point<std::chrono::steady_clock, std::chrono::microseconds>;

inline Timestamp now()
{
    return std::chrono::time_point_cast<Timestamp::duration>(std::chrono::system_clock::now());
}

inline Instant steadyNow()
{
    return std::chrono::time_point_cast<Instant::duration>(std::chrono::steady_clock::now());
}

template <typename Rep, typename Period>
constexpr double toSeconds(std::chrono::duration<Rep, Period> duration)
{
    return std::chrono::duration<double>(duration).count();
}

/// Gives instants their wall-clock times. Two times differ just as their instants do, unless a step lies between.
class WallClock
{
public:
    Timestamp timeOf(Instant instant) const { return Timestamp(instant.time_since_epoch() + m_offset); }
    /// Follows the wall clock if it has jumped, and returns by how much.
    std::optional<std::chrono::microseconds> takeStep();

private:
    std::chrono::microseconds m_offset = now().time_since_epoch() - steadyNow().time_since_epoch();
};

} // namespace lidarscope
