#include "tests/bench/timing.h"

namespace lidarscope::bench {

std::chrono::nanoseconds threadTime()
{
    // Windows counts a thread's time in ticks of 16 ms, which is longer than many runs, so the clock stands in.
    return std::chrono::steady_clock::now().time_since_epoch();
}

} // namespace lidarscope::bench
