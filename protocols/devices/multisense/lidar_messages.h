#pragma once

#include "protocols/devices/multisense/dialect.h"

namespace lidarscope::multisense {

struct LidarScan
{
    /// In the early dialects, marks a range that is a further echo and not a ray of its own.
    static constexpr quint32 echoMarker = 1U << 31;

    quint32 counter = 0;
    DeviceTime start;
    DeviceTime end;
    /// Of the spindle, in microradians.
    qint32 startAngle = 0;
    qint32 endAngle = 0;
    quint32 count = 0;
    /// At least `count` little-endian u32 each. Ranges are millimetres.
    QByteArrayView ranges;
    QByteArrayView intensities;

    quint32 range(qsizetype index) const { return littleAt<quint32>(ranges, index * 4); }
    quint32 intensity(qsizetype index) const { return littleAt<quint32>(intensities, index * 4); }
    void layout(Wire &wire, Format format);
    QString summary() const;
};

struct MotorSpeed
{
    float rpm = 0;

    void layout(Wire &wire, Format format);
    QString summary() const;
};

struct LidarCalibration
{
    /// Row-major, in metres, with the axes of a camera: x right, y down, z forward.
    using Matrix = std::array<float, 16>;

    Matrix laserToSpindle{};
    /// The vendor names this the other way round, and applies it like this.
    Matrix spindleToCamera{};

    void layout(Wire &wire, Format format);
};

} // namespace lidarscope::multisense
