#include "widgets/inspector/type_counts.h"

#include <QHeaderView>

namespace lidarscope {

TypeCounts::TypeCounts()
{
    setObjectName(u"inspector.types"_s);
    setAccessibleName(tr("Packets by type"));
    setToolTip(
        tr("Rates are those of the two seconds before the latest packet. Double-click a type to filter by it."));
    setHeaderLabels({tr("Type"), tr("Count"), tr("Per s"), tr("kB/s"), tr("Bad")});
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    header()->setStretchLastSection(false);
    connect(this, &QTreeWidget::itemActivated, this,
            [this](const QTreeWidgetItem *row) { emit typeChosen(row->text(Type)); });
}

void TypeCounts::count(const Packet &packet)
{
    Tally &tally = m_tallies[packet.type->name];
    ++tally.packets;
    tally.damaged += packet.ok() ? 0 : 1;
    // A step of the wall clock only makes the meters start again.
    m_latest = Instant(packet.time.time_since_epoch());
    tally.packetRate.add(m_latest);
    tally.byteRate.add(m_latest, static_cast<double>(packet.bytes.size()));
}

void TypeCounts::forget()
{
    m_tallies.clear();
    clear();
}

void TypeCounts::present()
{
    if (!isVisible())
        return;
    int place = 0;
    for (auto &[name, tally] : m_tallies) {
        if (!tally.row) {
            tally.row = new QTreeWidgetItem({QString::fromLatin1(QByteArrayView(name))});
            for (const Column column : {Packets, Rate, DataRate, Damaged})
                tally.row->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
            insertTopLevelItem(place, tally.row);
        }
        ++place;
        tally.row->setText(Packets, locale().toString(tally.packets));
        tally.row->setText(Rate, locale().toString(tally.packetRate.rate(m_latest), 'f', 1));
        tally.row->setText(DataRate, locale().toString(tally.byteRate.rate(m_latest) / 1000, 'f', 1));
        tally.row->setText(Damaged, locale().toString(tally.damaged));
    }
}

} // namespace lidarscope
