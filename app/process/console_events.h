#pragma once

#include <cstdint>

namespace lidarscope {

/// What Windows tells a console program, with its own numbers.
enum class ConsoleEvent : std::uint8_t { CtrlC = 0, CtrlBreak = 1, Close = 2, LogOff = 5, ShutDown = 6 };

enum class ConsoleReaction : std::uint8_t {
    Stop,
    /// Windows ends the program as soon as the handler returns, so the handler has to wait while it stops.
    StopAndWait,
    EndAtOnce,
};

constexpr ConsoleReaction reactionTo(ConsoleEvent event, bool isInterruptKeyReleased)
{
    if (event == ConsoleEvent::CtrlC && isInterruptKeyReleased)
        return ConsoleReaction::EndAtOnce;
    return event == ConsoleEvent::CtrlC || event == ConsoleEvent::CtrlBreak ? ConsoleReaction::Stop
                                                                            : ConsoleReaction::StopAndWait;
}

} // namespace lidarscope
