#include "widgets/wifi/scanner_page.h"

#include "widgets/style/parts.h"
#include "widgets/wifi/wifi_table.h"

#include <QPushButton>

namespace lidarscope {

ScannerPage::ScannerPage()
    : m_table(new WifiTable(u"wifi.scanners"_s, {tr("Serial number"), tr("Signal"), tr("Kind")})),
      m_search(new QPushButton(tr("Search again")))
{
    m_table->setAccessibleName(tr("Scanners in range"));
    setFocusProxy(m_table);
    m_search->setObjectName(u"wifi.search"_s);
    auto *top = new QHBoxLayout;
    top->addWidget(wrappedLabel(tr("Switch the scanner on, close the vendor's app, and pick the serial number "
                                   "that is on the scanner's label."),
                                Tone::Muted),
                   1);
    top->addWidget(m_search);
    QVBoxLayout *column = tightColumn(this);
    column->setSpacing(10);
    column->addLayout(top);
    column->addWidget(m_table, 1);

    connect(m_table, &QTreeWidget::itemSelectionChanged, this, &ScannerPage::choiceChanged);
    connect(m_table, &QTreeWidget::itemDoubleClicked, this, &ScannerPage::choiceConfirmed);
    connect(m_search, &QPushButton::clicked, this, &ScannerPage::searchWanted);
}

void ScannerPage::present(const QList<NearbyDevice> &nearby, bool searching)
{
    m_nearby = nearby;
    QList<WifiTable::Row> rows;
    for (const NearbyDevice &device : nearby) {
        rows.append({device.name,
                     {device.name, device.signal ? tr("%1 dBm").arg(*device.signal) : tr("Not heard"),
                      device.recognised ? tr("Scanner") : tr("Unknown")},
                     device.signal,
                     !device.recognised});
    }
    m_table->setRows(rows);
    m_table->setPlaceholder(searching ? QString() : tr("No scanner has been found."));
    m_search->setEnabled(!searching);
}

QString ScannerPage::chosenName() const
{
    return m_nearby.value(m_table->chosenRow()).name;
}

} // namespace lidarscope
