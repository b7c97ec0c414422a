#pragma once

#include "protocols/core/controls.h"
#include "protocols/core/measurements.h"

// The servers have no settings. These say what Lidarscope assumes where the protocol is silent.
namespace lidarscope::gmapping {

/// Where the beams of a scan point.
struct Fan
{
    /// Degrees.
    double centre = 0;
    /// Degrees, or 0 to infer it from the count of beams.
    double step = 0;
    bool clockwise = false;
    /// Metres.
    double noReturn = 80;

    QList<Setting> settings() const;
    /// Takes those of the accepted `values` that are its own.
    void apply(const Values &values);

    double stepFor(std::size_t beams) const;
    /// Radians.
    double angleOf(std::size_t beam, std::size_t beams) const;
    std::vector<ScanSample> samplesOf(std::span<const qint16> centimetres, PointOrigin first) const;
};

struct DriveSettings
{
    QString identifier = u"ROBOT_COMMAND"_s;
    /// Millimetres a second.
    qint32 speed = 200;
    /// Milliradians a second.
    qint32 turnRate = 300;

    QList<Setting> settings() const;
    Status apply(const Values &values);
    bool operator==(const DriveSettings &) const = default;
};

/// The address option that names a robot server beside the laser server.
Setting robotPortOption();

} // namespace lidarscope::gmapping
