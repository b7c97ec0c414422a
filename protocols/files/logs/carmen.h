#pragma once

#include "protocols/base/result.h"

#include <vector>

namespace lidarscope {

/// One FLASER or ROBOTLASER1 line of a CARMEN log, in metres, radians and seconds.
struct CarmenScan
{
    /// As logged: a beam that hit nothing has the laser's greatest range.
    std::vector<float> ranges;
    /// The laser's pose.
    double x = 0;
    double y = 0;
    double heading = 0;
    /// For FLASER, from the last ODOM line before it.
    double speed = 0;
    double turnRate = 0;
    /// It does not always rise.
    double time = 0;
    double firstAngle = 0;
    double angleStep = 0;
    double noReturnFrom = 80;
};

/// Never empty. A log that has both kinds of line has each scan twice, so only ROBOTLASER1 is taken from it.
/// It may be gzipped. Other kinds of line are skipped, and so is a last line that the logger did not finish.
Result<std::vector<CarmenScan>> readCarmenLog(const QString &path);

} // namespace lidarscope
