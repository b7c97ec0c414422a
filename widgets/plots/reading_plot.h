#pragma once

#include "widgets/plots/reading_history.h"

#include <QWidget>

class QComboBox;
class QCPAxisRect;
class QCPGraph;
class QCPMarginGroup;
class QCustomPlot;
class QLabel;
class QTreeWidget;

namespace lidarscope {

/// Plots the readings that the user ticks over time, in one chart for each unit.
class ReadingPlot : public QWidget
{
    Q_OBJECT

public:
    ReadingPlot();

    /// While the plot is hidden, this only keeps them.
    void addReadings(Timestamp time, const QList<Reading> &readings);

protected:
    void showEvent(QShowEvent *event) override;
    void changeEvent(QEvent *event) override;

private:
    void refresh();
    void updateList();
    void rebuildCharts();
    QCPAxisRect *addChart(const QString &unit);
    void redraw();

    ReadingHistory m_history;
    /// Its rows are the series of `m_history`.
    QTreeWidget *m_list;
    QComboBox *m_span;
    QCustomPlot *m_plot;
    QCPMarginGroup *m_margins;
    QLabel *m_empty;
    /// By row.
    QMap<int, QCPGraph *> m_graphs;
};

} // namespace lidarscope
