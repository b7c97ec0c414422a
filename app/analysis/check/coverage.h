#pragma once

#include "protocols/model/measurements.h"

#include <QList>

namespace lidarscope {

/// In whole degrees, counter-clockwise from x.
struct Sector
{
    int start = 0;
    int width = 0;

    bool operator==(const Sector &) const = default;
};

/// Counts the samples of planar scans, and the returns among them, in each degree.
class Coverage
{
public:
    void add(const Scan2D &scan);

    /// Empty if there were no samples.
    std::optional<double> percentReturned() const;
    /// Where the scanner looks and almost nothing returns, widest first. What is outside its fan is not blind.
    QList<Sector> blindSectors() const;

private:
    struct Degree
    {
        quint64 samples = 0;
        quint64 returns = 0;

        bool isBlind() const { return returns * 20 < samples; }
    };
    static constexpr int fullTurn = 360;

    std::array<Degree, fullTurn> m_degrees;
};

} // namespace lidarscope
