#pragma once

#include "protocols/model/controls.h"

// A command reads top to bottom, and runs the event loop wherever it has to wait.
namespace lidarscope::cli {

enum class OnInterrupt : quint8 { Stop, CarryOn };

/// Returns false if Ctrl-C came first. An InterruptWatcher must exist, whose timer also wakes this loop.
bool waitUntil(const std::function<bool()> &condition, OnInterrupt rule = OnInterrupt::Stop);
/// Starts something that takes a Completion, and waits for that to be called.
Result<Outcome> waitFor(const std::function<void(Completion)> &start, OnInterrupt rule = OnInterrupt::Stop);

} // namespace lidarscope::cli
