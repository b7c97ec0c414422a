#pragma once

#include "protocols/devices/common/device_kind.h"
#include "tests/bench/benchmarks.h"

namespace lidarscope::bench {

/// Measures against an emulator that serves over loopback UDP, so that sending does not hold up receiving. `make`
/// and `atEnd` run on its thread.
Result<Measurement> withEmulatorOnThread(const std::function<std::unique_ptr<Emulator>()> &make,
                                         const std::function<Result<Measurement>(const Source &)> &measure,
                                         const std::function<void(const Emulator &)> &atEnd = {});

} // namespace lidarscope::bench
