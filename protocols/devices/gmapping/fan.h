#pragma once

#include "protocols/model/controls.h"
#include "protocols/model/measurements.h"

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

} // namespace lidarscope::gmapping
