#pragma once

#include "protocols/model/measurements.h"

#include <QWidget>

class QLabel;

namespace lidarscope {

class ScanPlot;

/// The 2D plot with its tools.
class ScanView : public QWidget
{
    Q_OBJECT

public:
    ScanView();

    void setScans(const std::vector<ScanPtr> &scans);

signals:
    void pointClicked(const lidarscope::PointOrigin &origin);

private:
    ScanPlot *m_plot;
    QLabel *m_count;
};

} // namespace lidarscope
