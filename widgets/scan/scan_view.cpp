#include "widgets/scan/scan_view.h"

#include "widgets/scan/scan_plot.h"
#include "widgets/style/focus_rule.h"
#include "widgets/style/parts.h"

#include <QToolBar>

namespace lidarscope {

ScanView::ScanView() : m_plot(new ScanPlot), m_count(plainLabel(tr("No scan yet"), Tone::Muted))
{
    m_count->setObjectName(u"scan.count"_s);
    QToolBar *bar = viewToolBar();
    bar->addAction(icon("fit"), tr("Fit"), m_plot, &ScanPlot::fit)
        ->setToolTip(
            tr("Show the whole scan (F). Drag to pan, and scroll to zoom. Click a point to see its packet."));
    QAction *ruler = Ruler::makeAction(this);
    bar->addAction(ruler);
    connect(ruler, &QAction::toggled, m_plot, &ScanPlot::setMeasuring);
    connect(m_plot, &ScanPlot::rulerToggled, ruler, &QAction::toggle);
    QLabel *readout = plainLabel();
    readout->setObjectName(u"scan.readout"_s);
    readout->setContentsMargins(12, 0, 0, 0);
    connect(m_plot, &ScanPlot::pointedAt, readout, &QLabel::setText);
    connect(m_plot, &ScanPlot::pointClicked, this, &ScanView::pointClicked);
    bar->addWidget(readout);
    addStretch(bar);
    bar->addWidget(m_count);
    QVBoxLayout *column = tightColumn(this);
    column->addWidget(bar);
    column->addWidget(new FocusRule(*m_plot));
    column->addWidget(m_plot, 1);
}

void ScanView::setScans(const std::vector<ScanPtr> &scans)
{
    qint64 returns = 0;
    qint64 samples = 0;
    for (const ScanPtr &scan : scans) {
        returns += std::ranges::count_if(scan->samples, &ScanSample::isReturn);
        samples += std::ssize(scan->samples);
    }
    m_count->setText(
        tr("%Ln return(s) of %1 samples", nullptr, static_cast<int>(returns)).arg(locale().toString(samples)));
    m_plot->setScans(scans);
}

} // namespace lidarscope
