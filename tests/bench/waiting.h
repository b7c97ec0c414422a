#pragma once

#include "tests/support/adapter_rig.h"
#include "tests/support/run_for.h"

// Unlike `eventually`, these do not poll, which would add to the times that are measured.
namespace lidarscope::bench {

/// False if `condition` never came to hold.
inline bool runUntil(const std::function<bool()> &condition)
{
    QTimer patience;
    patience.setSingleShot(true);
    patience.start(4 * testing::patienceMs);
    for (QEventLoop loop; !condition() && patience.isActive();)
        loop.processEvents(QEventLoop::WaitForMoreEvents);
    return condition();
}

using testing::runFor;

/// The value that `share` of the others do not exceed.
inline double quantileOf(std::vector<double> values, double share)
{
    std::ranges::sort(values);
    return values.empty() ? 0 : values[static_cast<std::size_t>(share * static_cast<double>(values.size() - 1))];
}

} // namespace lidarscope::bench
