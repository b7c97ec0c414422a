#include "widgets/plots/reading_plot.h"

#include "widgets/style/item_views.h"
#include "widgets/style/parts.h"

#include <QComboBox>
#include <QHeaderView>
#include <QTreeWidget>

#include <qcustomplot.h>

namespace lidarscope {
namespace {

enum PlotListColumn { ReadingName, ReadingValue };

/// Hues that stay apart with the common kinds of colour blindness.
constexpr std::array<QRgb, 7> seriesColours{0x3d9be0, 0xe69f00, 0x1fae82, 0xcc79a7, 0xd55e00, 0x9b86ee, 0x8d949b};

QColor leastUsedColour(const QTreeWidget &list)
{
    return *std::ranges::min_element(seriesColours, {}, [&](QRgb colour) {
        int uses = 0;
        for (int row = 0; row < list.topLevelItemCount(); ++row)
            uses += list.topLevelItem(row)->data(ReadingName, Qt::DecorationRole) == QColor(colour) ? 1 : 0;
        return uses;
    });
}

void styleAxis(QCPAxis &axis, const QWidget &owner)
{
    const Colours &colours = coloursOf(owner.palette());
    axis.setBasePen(colours.border);
    axis.setTickPen(colours.border);
    axis.setSubTicks(false);
    axis.setTickLabelColor(colours.muted);
    axis.setTickLabelFont(owner.font());
    axis.setLabelColor(colours.text);
    axis.setLabelFont(owner.font());
    axis.grid()->setPen(colours.grid);
    axis.grid()->setZeroLinePen(colours.border);
}

/// Leaves room around the values, and does not blow up changes below the last digit that is shown.
void fitValues(QCPAxis &axis, double resolution)
{
    std::optional<QCPRange> values;
    for (const QCPGraph *graph : axis.graphs()) {
        bool found = false;
        const QCPRange range = graph->getValueRange(found);
        if (found)
            values = values.value_or(range).expanded(range);
    }
    const QCPRange shown = values.value_or(QCPRange());
    axis.setRange(shown.center(), std::max(shown.size() * 1.2, resolution * 10), Qt::AlignCenter);
    // A count or a rate gets no negative scale.
    if (shown.lower >= 0)
        axis.moveRange(std::max(0.0, -axis.range().lower - axis.range().size() / 12));
}

} // namespace

ReadingPlot::ReadingPlot()
    : m_list(new QTreeWidget),
      m_span(new QComboBox),
      m_plot(new QCustomPlot),
      m_margins(new QCPMarginGroup(m_plot)),
      m_empty(wrappedLabel({}, Tone::Muted))
{
    m_list->setColumnCount(2);
    m_list->setHeaderHidden(true);
    m_list->setRootIsDecorated(false);
    m_list->setAccessibleName(tr("Readings to plot"));
    wrapItems(m_list);
    m_list->setItemDelegateForColumn(ReadingValue, new QStyledItemDelegate(m_list));
    m_list->setStyleSheet(u"QTreeView::item { padding: 1px 0; }"_s);
    m_list->setIconSize({10, 10});
    m_list->setFixedWidth(fontMetrics().averageCharWidth() * 44);
    m_list->header()->setStretchLastSection(false);
    m_list->header()->setSectionResizeMode(ReadingName, QHeaderView::Stretch);
    m_list->header()->setSectionResizeMode(ReadingValue, QHeaderView::ResizeToContents);
    m_span->setAccessibleName(tr("Time shown"));
    m_span->addItem(tr("Last minute"), toSeconds(1min));
    m_span->addItem(tr("Last 10 minutes"), toSeconds(10min));
    m_span->addItem(tr("Last hour"), toSeconds(ReadingHistory::kept));
    m_empty->setAlignment(Qt::AlignCenter);
    m_plot->plotLayout()->setRowSpacing(0);
    // A wide, jagged line is far slower to stroke whole than piece by piece.
    m_plot->setPlottingHint(QCP::phFastPolylines);

    auto *choices = new QVBoxLayout;
    choices->setContentsMargins(6, 6, 6, 6);
    choices->setSpacing(6);
    choices->addWidget(m_list);
    choices->addWidget(m_span);
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_plot, 1);
    layout->addWidget(m_empty, 1);
    layout->addLayout(choices);

    connect(m_list, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem *, int column) {
        if (column == ReadingName)
            rebuildCharts();
    });
    connect(m_span, &QComboBox::currentIndexChanged, this, &ReadingPlot::redraw);
}

void ReadingPlot::addReadings(Timestamp time, const QList<Reading> &readings)
{
    if (m_history.add(time, readings) && isVisible())
        refresh();
}

void ReadingPlot::showEvent(QShowEvent *)
{
    updateList();
    rebuildCharts();
}

void ReadingPlot::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::PaletteChange && isVisible())
        rebuildCharts();
    QWidget::changeEvent(event);
}

void ReadingPlot::refresh()
{
    const int rowsBefore = m_list->topLevelItemCount();
    updateList();
    if (m_list->topLevelItemCount() == rowsBefore)
        redraw();
    else
        rebuildCharts();
}

void ReadingPlot::updateList()
{
    for (int row = 0; row < m_history.series().size(); ++row) {
        const Reading &reading = m_history.series()[row].latest;
        if (row == m_list->topLevelItemCount()) {
            auto *item = new QTreeWidgetItem({reading.label});
            item->setToolTip(ReadingName, plainTip(reading.label));
            item->setCheckState(ReadingName, reading.headline ? Qt::Checked : Qt::Unchecked);
            item->setTextAlignment(ReadingValue, Qt::AlignRight | Qt::AlignVCenter);
            m_list->addTopLevelItem(item);
        }
        m_list->topLevelItem(row)->setText(ReadingValue, reading.display());
    }
}

void ReadingPlot::rebuildCharts()
{
    const QSignalBlocker quiet(m_list);
    m_plot->setBackground(coloursOf(palette()).canvas);
    m_graphs.clear();
    m_plot->clearGraphs();
    m_plot->plotLayout()->clear();
    QMap<QString, QCPAxisRect *> charts;
    for (int row = 0; row < m_list->topLevelItemCount(); ++row) {
        QTreeWidgetItem *item = m_list->topLevelItem(row);
        const bool ticked = item->checkState(ReadingName) == Qt::Checked;
        // A line keeps its colour for as long as it is shown.
        if (!ticked || item->data(ReadingName, Qt::DecorationRole).isNull())
            item->setData(ReadingName, Qt::DecorationRole, ticked ? leastUsedColour(*m_list) : QVariant());
        if (!ticked)
            continue;
        const Reading &reading = m_history.series()[row].latest;
        // Counts of different things have no unit in common.
        const QString unit = reading.unit.isEmpty() ? reading.label : reading.unit;
        if (!charts.contains(unit))
            charts.insert(unit, addChart(unit));
        m_graphs[row] =
            m_plot->addGraph(charts[unit]->axis(QCPAxis::atBottom), charts[unit]->axis(QCPAxis::atLeft));
        m_graphs[row]->setPen(QPen(item->data(ReadingName, Qt::DecorationRole).value<QColor>(), 2));
    }
    m_plot->setVisible(!charts.isEmpty());
    m_empty->setVisible(charts.isEmpty());
    m_empty->setText(m_history.series().isEmpty() ? tr("The device has reported no readings yet.")
                                                  : tr("Tick a reading to plot it."));
    redraw();
}

QCPAxisRect *ReadingPlot::addChart(const QString &unit)
{
    // Only the lowest chart shows the times.
    for (const QCPAxisRect *above : m_plot->axisRects())
        above->axis(QCPAxis::atBottom)->setTickLabels(false);
    auto *chart = new QCPAxisRect(m_plot);
    m_plot->plotLayout()->addElement(m_plot->axisRectCount(), 0, chart);
    chart->setMarginGroup(QCP::msLeft, m_margins);
    chart->setMinimumMargins({8, 10, 28, 6});
    chart->setMinimumSize(50, 20);
    for (QCPAxis *axis : chart->axes()) {
        styleAxis(*axis, *this);
        axis->grid()->setLayer(u"grid"_s);
    }
    const auto clock = QSharedPointer<QCPAxisTickerDateTime>::create();
    clock->setDateTimeFormat(u"HH:mm:ss"_s);
    chart->axis(QCPAxis::atBottom)->setTicker(clock);
    chart->axis(QCPAxis::atLeft)->setLabel(unit);
    chart->axis(QCPAxis::atLeft)->ticker()->setTickCount(3);
    return chart;
}

void ReadingPlot::redraw()
{
    const double end = toSeconds(m_history.newest().time_since_epoch());
    const double start = end - m_span->currentData().toDouble();
    QHash<QCPAxis *, int> decimals;
    for (const auto &[row, graph] : m_graphs.asKeyValueRange()) {
        const ReadingHistory::Series &series = m_history.series()[row];
        QList<QCPGraphData> points;
        for (const ReadingHistory::Sample &sample : series.samples) {
            if (const double time = toSeconds(sample.time.time_since_epoch()); time >= start)
                points.append({time, sample.value});
        }
        graph->data()->set(points, true);
        graph->keyAxis()->setRange(start, end);
        decimals[graph->valueAxis()] = std::max(decimals.value(graph->valueAxis()), series.latest.decimals);
    }
    for (const auto &[axis, finest] : decimals.asKeyValueRange())
        fitValues(*axis, std::pow(10, -finest));
    if (!m_graphs.isEmpty())
        m_plot->replot(QCustomPlot::rpQueuedReplot);
}

} // namespace lidarscope
