#pragma once

#include "protocols/model/measurements.h"
#include "widgets/measure/ruler.h"

#include <qcustomplot.h>

namespace lidarscope {

/// A planar scan from above, with the sensor's heading up and the same scale on both axes.
class ScanPlot : public QCustomPlot
{
    Q_OBJECT

public:
    ScanPlot();

    void setScans(const std::vector<ScanPtr> &scans);
    /// Shows the whole scan, and keeps doing so until the user zooms or pans.
    void fit();
    /// The point of the sensor's frame that is drawn there.
    Vec3 positionAt(const QPointF &pixel) const;
    /// Clicks then mark the ends of a ruler.
    void setMeasuring(bool measuring);

signals:
    /// What the ruler has measured, or what is under the cursor, or nothing once that has left.
    void pointedAt(const QString &description);
    void pointClicked(const lidarscope::PointOrigin &origin);
    void rulerToggled();

protected:
    void changeEvent(QEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void showEvent(QShowEvent *) override { redraw(); }
    void mouseMoveEvent(QMouseEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void leaveEvent(QEvent *) override;
    void wheelEvent(QWheelEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    void takeColours();
    void redraw();
    bool isWithinClick(const QPointF &pixel) const;
    void click(const QPointF &pixel);
    void drawRuler();
    void zoom(double factor, const QPointF &about);
    void followExtent();
    void equaliseScales();
    const ScanSample *sampleNear(const QPointF &pixel) const;
    void describeCursor();

    std::vector<ScanPtr> m_scans;
    QCPCurve *m_points;
    QCPCurve *m_pointed;
    QCPCurve *m_rulerLine;
    std::optional<Ruler> m_ruler;
    bool m_fitting = true;
    /// Metres from the centre to the top edge that the scan was last found to need.
    double m_reach = 0;
    std::optional<QPointF> m_cursor;
    QPointF m_pressedAt;
};

} // namespace lidarscope
