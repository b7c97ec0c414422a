#pragma once

#include "tests/support/run_for.h"
#include "tests/support/waiting.h"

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

} // namespace lidarscope::bench
