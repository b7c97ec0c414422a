#include "app/process/console_events.h"
#include "app/process/stop_requests.h"

#include <atomic>
#include <windows.h>

namespace lidarscope {
namespace {

static_assert(ConsoleEvent{CTRL_C_EVENT} == ConsoleEvent::CtrlC &&
              ConsoleEvent{CTRL_BREAK_EVENT} == ConsoleEvent::CtrlBreak);

std::atomic<bool> stopRequested = false;
std::atomic<bool> interruptKeyReleased = false;

/// Runs on a thread of its own.
BOOL WINAPI noteStopRequest(DWORD event)
{
    const ConsoleReaction reaction = reactionTo(static_cast<ConsoleEvent>(event), interruptKeyReleased);
    stopRequested = true;
    // This ends with the program: when main returns, or when Windows has waited 5 s.
    if (reaction == ConsoleReaction::StopAndWait)
        Sleep(INFINITE);
    return reaction == ConsoleReaction::EndAtOnce ? FALSE : TRUE;
}

} // namespace

void catchStopRequests()
{
    interruptKeyReleased = false;
    [[maybe_unused]] static const BOOL isInstalled = SetConsoleCtrlHandler(noteStopRequest, TRUE);
}

bool isStopRequested()
{
    return stopRequested;
}

void releaseInterruptKey()
{
    interruptKeyReleased = true;
}

} // namespace lidarscope
