#pragma once

#include "protocols/base/result.h"
#include "protocols/devices/gmapping/messages.h"

#include <memory>

namespace lidarscope::gmapping {

/// What an emulated robot measures in one cycle. The headers and the counter are left to the servers.
struct Cycle
{
    Laser laser;
    Odometry odometry;
};

class EmulatedRobot
{
public:
    EmulatedRobot() = default;
    virtual ~EmulatedRobot() = default;
    Q_DISABLE_COPY_MOVE(EmulatedRobot)

    virtual Cycle next() = 0;
    /// Metres and radians a second. It holds until the next command.
    virtual void command(double speed, double turnRate) = 0;
};

/// A robot that wanders through the generated building until it gets a command, a tenth of a second a cycle.
/// With a `logPath`, one that repeats the scans of that CARMEN log and ignores commands.
Result<std::unique_ptr<EmulatedRobot>> makeRobot(const QString &logPath);

} // namespace lidarscope::gmapping
