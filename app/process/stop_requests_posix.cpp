#include "app/process/stop_requests.h"

#include <atomic>
#include <csignal>
#include <initializer_list>

namespace lidarscope {
namespace {

// NOLINTNEXTLINE(cppcoreguidelines-avoid-non-const-global-variables): all that a signal handler may touch.
std::atomic<bool> stopRequested = false;

void noteStopRequest(int)
{
    stopRequested = true;
}

} // namespace

void catchStopRequests()
{
    for (const int number : {SIGINT, SIGTERM, SIGQUIT})
        std::signal(number, noteStopRequest);
    // Under nohup, the user wants the program to outlive the terminal.
    if (std::signal(SIGHUP, noteStopRequest) == SIG_IGN)
        std::signal(SIGHUP, SIG_IGN);
    // A closed pipe then shows as a failed write, after which the device can still be stopped.
    std::signal(SIGPIPE, SIG_IGN);
}

bool isStopRequested()
{
    return stopRequested;
}

void releaseInterruptKey()
{
    std::signal(SIGINT, SIG_DFL);
}

} // namespace lidarscope
