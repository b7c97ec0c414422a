#pragma once

#include "protocols/model/controls.h"

#include <functional>

namespace lidarscope::testing {

/// Generous, because it only bounds a failure.
inline constexpr int patienceMs = 30'000;

/// Runs the event loop until `condition` holds.
bool eventually(const std::function<bool()> &condition);
/// Starts something that takes a Completion, and runs the event loop until that is called.
Result<Outcome> outcomeOf(const std::function<void(Completion)> &start);

} // namespace lidarscope::testing
