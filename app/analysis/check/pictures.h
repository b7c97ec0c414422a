#pragma once

#include "app/analysis/check/coverage.h"

#include <QString>

namespace lidarscope {

struct Picture
{
    /// It tells the scale. The picture has no lettering, since fonts need a display.
    QString caption;
    QByteArray png;
};

/// An even sample of any number of points, in bounded memory.
class PointSample
{
public:
    void add(const CloudFrame &cloud);
    const std::vector<Vec3> &points() const { return m_points; }

private:
    std::vector<Vec3> m_points;
    quint64 m_offered = 0;
    quint64 m_stride = 1;
};

Picture drawScan(const Scan2D &scan, const QList<Sector> &blindSectors);
/// From above. There must be points.
Picture drawCloud(const PointSample &sample);

} // namespace lidarscope
