#pragma once

#include "protocols/devices/rplidar/replies.h"

namespace lidarscope::rplidar {

inline constexpr std::array baudRates{115200, 256000, 460800, 1000000};

/// "A1M8" for 0x18.
QString modelName(quint8 model);

enum class MotorControl : quint8 {
    /// De-asserted runs, asserted stops.
    Dtr,
    Pwm,
    Rpm,
};

/// What the model alone says. Where that is PWM, only the accessory flag tells whether the adapter board has it.
MotorControl motorControlOf(quint8 model);

struct ScanMode
{
    quint16 id = 0;
    QString name;
    double sampleMicroseconds = 0;
    double rangeMetres = 0;
    ReplyType stream = ReplyType::Standard;
};

bool listsItsModes(const DeviceInfo &info);
bool hasExpressMode(const DeviceInfo &info);
/// The modes of firmware that has no list of its own.
QList<ScanMode> fallbackModes(const DeviceInfo &info, const std::optional<SampleTimes> &times);

} // namespace lidarscope::rplidar
