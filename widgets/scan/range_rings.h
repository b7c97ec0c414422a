#pragma once

#include <qcustomplot.h>

namespace lidarscope {

/// "30° left", for an angle in radians that runs counter-clockwise from the heading.
QString bearingText(double angle, int decimals);

/// Rings, spokes and the heading mark, around the origin of a plot whose axes have the same scale.
class RangeRings : public QCPLayerable
{
    Q_OBJECT

public:
    explicit RangeRings(QCustomPlot *plot) : QCPLayerable(plot, QStringLiteral("grid")) {}

protected:
    void applyDefaultAntialiasingHint(QCPPainter *painter) const override { painter->setAntialiasing(true); }
    void draw(QCPPainter *painter) override;
};

} // namespace lidarscope
