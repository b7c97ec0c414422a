#include "app/process/interrupt_watcher.h"

#include "app/process/stop_requests.h"
#include "protocols/base/text.h"

namespace lidarscope {

InterruptWatcher::InterruptWatcher()
{
    catchStopRequests();
    connect(&m_poll, &QTimer::timeout, this, [this] {
        if (!wasInterrupted())
            return;
        m_poll.stop();
        releaseInterruptKey();
        emit interrupted();
    });
    m_poll.start(100ms);
}

bool InterruptWatcher::wasInterrupted()
{
    return isStopRequested();
}

} // namespace lidarscope
