#pragma once

#include "app/analysis/check/observation.h"
#include "protocols/model/controls.h"

namespace lidarscope {

/// What the check demands. The defaults suit any device that stands indoors.
struct Limits
{
    struct Rate
    {
        double hertz = 0;
        /// Whether a device must send this stream even if its kind need not.
        bool isDemanded = false;
    };

    /// The least rates, indexed by Measurement.
    std::array<Rate, streamCount> rates{{{3}, {1}, {1}, {0.5}}};
    double longestPauseSeconds = 2.5;
    double mostLostPerMinute = 6;
    double mostErrorsPerMinute = 6;
    double leastPercentReturned = 50;
    double widestBlindDegrees = 30;

    /// The defaults, changed by the limits of a profile.
    static Result<Limits> from(const Values &given);
};

} // namespace lidarscope
