#include "widgets/wifi/wifi_table.h"

#include "widgets/style/item_views.h"
#include "widgets/style/theme.h"

#include <QHeaderView>
#include <QPainter>

namespace lidarscope {
namespace {

QIcon signalBars(int signal, const Colours &colours)
{
    constexpr std::array thresholds{-90, -77, -67, -56};
    QPixmap picture(64, 64);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    for (int bar = 0; const int threshold : thresholds) {
        const int height = 16 + 12 * bar;
        painter.fillRect(16 * bar++, 56 - height, 12, height,
                         signal >= threshold ? colours.accent : colours.border);
    }
    painter.end();
    return picture;
}

} // namespace

WifiTable::WifiTable(const QString &name, const QStringList &headings) : m_emptyNote(new EmptyNote(this))
{
    setObjectName(name);
    setHeaderLabels(headings);
    setItemDelegate(new ToneDelegate(this));
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setStyleSheet(u"QTreeView::item { padding: 4px; }"_s);
    header()->setStretchLastSection(false);
    header()->setMinimumSectionSize(fontMetrics().averageCharWidth() * 14);
    header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
}

void WifiTable::setRows(const QList<Row> &rows)
{
    if (rows == m_rows)
        return;
    const QString chosen = m_rows.value(chosenRow()).key;
    const QSignalBlocker quiet(this);
    m_rows = rows;
    // Items are reused, so that a click or a scroll position survives the update.
    while (topLevelItemCount() > rows.size())
        delete takeTopLevelItem(topLevelItemCount() - 1);
    clearSelection();
    for (int index = 0; const Row &row : rows) {
        QTreeWidgetItem *item = index < topLevelItemCount() ? topLevelItem(index) : new QTreeWidgetItem(this);
        ++index;
        for (int column = 0; column < row.cells.size(); ++column) {
            item->setText(column, printable(row.cells[column]));
            setTone(item, column, row.muted ? Tone::Muted : Tone::Text);
        }
        item->setIcon(0, row.signal ? signalBars(*row.signal, coloursOf(palette())) : QIcon());
        item->setSelected(!chosen.isEmpty() && row.key == chosen);
    }
}

void WifiTable::setPlaceholder(const QString &text)
{
    m_emptyNote->setText(text);
}

} // namespace lidarscope
