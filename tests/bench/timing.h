#pragma once

#include <algorithm>
#include <chrono>
#include <limits>

namespace lidarscope::bench {

/// The processor time that the calling thread has used. Waiting for a core on a busy machine does not count.
std::chrono::nanoseconds threadTime();

/// Leaves out whatever `work` hands to other threads.
template <typename Work>
double threadSecondsFor(const Work &work)
{
    const auto start = threadTime();
    work();
    return std::chrono::duration<double>(threadTime() - start).count();
}

/// In seconds of thread time.
struct BestTimes
{
    double value = std::numeric_limits<double>::infinity();
    double baseline = std::numeric_limits<double>::infinity();
};

/// Runs the two in turn, so that both meet the same load, and keeps the least disturbed run of each.
template <typename Value, typename Baseline>
BestTimes bestOf(int repeats, const Value &value, const Baseline &baseline)
{
    BestTimes best;
    for (int repeat = 0; repeat < repeats; ++repeat) {
        best.value = std::min(best.value, threadSecondsFor(value));
        best.baseline = std::min(best.baseline, threadSecondsFor(baseline));
    }
    return best;
}

} // namespace lidarscope::bench
