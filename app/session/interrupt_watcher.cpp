#include "app/session/interrupt_watcher.h"

#include "protocols/core/text.h"

#include <csignal>

namespace lidarscope {
namespace {

// NOLINTNEXTLINE(cppcoreguidelines-avoid-non-const-global-variables): all that a signal handler may touch.
volatile std::sig_atomic_t interruptSeen = 0;

void noteInterrupt(int number)
{
    interruptSeen = 1;
    std::signal(number, noteInterrupt);
}

} // namespace

InterruptWatcher::InterruptWatcher()
{
    std::signal(SIGINT, noteInterrupt);
    std::signal(SIGTERM, noteInterrupt);
#ifdef SIGPIPE
    // A closed pipe then shows as a failed write, after which the device can still be stopped.
    std::signal(SIGPIPE, SIG_IGN);
#endif
    connect(&m_poll, &QTimer::timeout, this, [this] {
        if (!wasInterrupted())
            return;
        m_poll.stop();
        std::signal(SIGINT, SIG_DFL);
        emit interrupted();
    });
    m_poll.start(100ms);
}

bool InterruptWatcher::wasInterrupted()
{
    return interruptSeen != 0;
}

} // namespace lidarscope
