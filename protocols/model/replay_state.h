#pragma once

#include <chrono>
#include <optional>

namespace lidarscope {

struct ReplayState
{
    /// Set while the file is being indexed, which comes before it plays.
    std::optional<int> indexedPercent;
    std::chrono::microseconds position{};
    std::chrono::microseconds duration{};
    double speed = 1;
    bool isPlaying = true;
    bool loops = false;
};

} // namespace lidarscope
