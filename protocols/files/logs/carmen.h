#pragma once

#include "protocols/base/result.h"

#include <vector>

namespace lidarscope {

/// One FLASER line of a CARMEN log, in metres, radians and seconds.
struct CarmenScan
{
    /// As logged: a beam that hit nothing has the laser's greatest range.
    std::vector<float> ranges;
    double x = 0;
    double y = 0;
    double heading = 0;
    /// From the last ODOM line before it.
    double speed = 0;
    double turnRate = 0;
    /// It does not always rise.
    double time = 0;
};

/// Never empty. Other kinds of line are skipped, and so is a last line that the logger did not finish.
Result<std::vector<CarmenScan>> readCarmenLog(const QString &path);

} // namespace lidarscope
