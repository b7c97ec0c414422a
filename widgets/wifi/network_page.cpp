#include "widgets/wifi/network_page.h"

#include "widgets/style/parts.h"
#include "widgets/wifi/wifi_table.h"

#include <QCheckBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QTabWidget>

namespace lidarscope {
namespace {

QWidget *tableAbove(WifiTable *table, QLayout *row)
{
    auto *tab = new QWidget;
    QVBoxLayout *column = tightColumn(tab);
    column->setSpacing(10);
    column->addWidget(table, 1);
    column->addLayout(row);
    return tab;
}

} // namespace

NetworkPage::NetworkPage()
    : m_tabs(new QTabWidget),
      m_networkTable(new WifiTable(u"wifi.networks"_s, {tr("Network"), tr("Signal"), tr("Band"), tr("Security")})),
      m_savedTable(new WifiTable(u"wifi.saved"_s, {tr("Network"), tr("Id"), tr("State")})),
      m_statusTable(new WifiTable(u"wifi.status"_s, {tr("Key"), tr("Value")})),
      m_ssid(new QLineEdit),
      m_password(new QLineEdit),
      m_refresh(new QPushButton(tr("Refresh"))),
      m_select(new QPushButton(tr("Switch to it"))),
      m_forget(new QPushButton(tr("Forget it")))
{
    m_tabs->setObjectName(u"wifi.tabs"_s);
    m_tabs->addTab(makeJoinTab(), tr("Networks in range"));
    m_tabs->addTab(makeSavedTab(), tr("Saved networks"));
    m_tabs->addTab(m_statusTable, tr("Status"));
    m_tabs->setCornerWidget(m_refresh);
    setFocusProxy(m_networkTable);
    m_refresh->setObjectName(u"wifi.refresh"_s);
    m_statusTable->setAccessibleName(tr("WiFi status"));
    m_statusTable->header()->setSectionResizeMode(QHeaderView::Stretch);
    tightColumn(this)->addWidget(m_tabs);
    connect(m_tabs, &QTabWidget::currentChanged, this, &NetworkPage::choiceChanged);
    connect(m_refresh, &QPushButton::clicked, this, &NetworkPage::refreshWanted);
}

QWidget *NetworkPage::makeJoinTab()
{
    m_networkTable->setAccessibleName(tr("Networks that the scanner hears"));
    m_ssid->setObjectName(u"wifi.ssid"_s);
    m_ssid->setPlaceholderText(tr("Pick one, or type a hidden one"));
    m_password->setObjectName(u"wifi.password"_s);
    m_password->setEchoMode(QLineEdit::Password);
    m_password->setPlaceholderText(tr("Empty for an open network"));
    auto *reveal = new QCheckBox(tr("Show"));
    auto *row = new QHBoxLayout;
    const auto addField = [row](const QString &text, QLineEdit *field) {
        QLabel *label = plainLabel(text);
        label->setBuddy(field);
        row->addWidget(label);
        row->addWidget(field, 1);
    };
    addField(tr("&Name"), m_ssid);
    row->addSpacing(8);
    addField(tr("&Password"), m_password);
    row->addWidget(reveal);

    connect(reveal, &QCheckBox::toggled, this,
            [this](bool shown) { m_password->setEchoMode(shown ? QLineEdit::Normal : QLineEdit::Password); });
    connect(m_networkTable, &QTreeWidget::itemSelectionChanged, this, &NetworkPage::takeChosenNetwork);
    connect(m_networkTable, &QTreeWidget::itemClicked, this,
            [this] { (m_ssid->text().isEmpty() ? m_ssid : m_password)->setFocus(); });
    connect(m_ssid, &QLineEdit::textChanged, this, &NetworkPage::choiceChanged);
    return tableAbove(m_networkTable, row);
}

QWidget *NetworkPage::makeSavedTab()
{
    m_savedTable->setAccessibleName(tr("Saved networks"));
    m_savedTable->setPlaceholder(tr("The scanner has no saved network."));
    m_select->setObjectName(u"wifi.select"_s);
    m_forget->setObjectName(u"wifi.forget"_s);
    auto *save = new QPushButton(tr("Save on the scanner"));
    save->setObjectName(u"wifi.saveList"_s);
    save->setToolTip(tr("Have the scanner keep this list when it is switched off"));
    auto *row = new QHBoxLayout;
    row->addWidget(m_select);
    row->addWidget(m_forget);
    row->addStretch();
    row->addWidget(save);

    const auto chosen = [this] { return m_saved.value(m_savedTable->chosenRow()); };
    connect(m_savedTable, &QTreeWidget::itemSelectionChanged, this, &NetworkPage::enableSavedButtons);
    connect(m_select, &QPushButton::clicked, this, [this, chosen] { emit selectWanted(chosen()); });
    connect(m_forget, &QPushButton::clicked, this, [this, chosen] { emit forgetWanted(chosen()); });
    connect(save, &QPushButton::clicked, this, &NetworkPage::saveWanted);
    return tableAbove(m_savedTable, row);
}

void NetworkPage::present(const WifiState &state, bool scanning)
{
    m_networks = state.networks;
    m_saved = state.saved;
    QList<WifiTable::Row> rows;
    for (const WifiNetwork &network : state.networks) {
        rows.append({network.bssid + network.ssid,
                     {network.ssid.isEmpty() ? tr("Hidden network") : network.ssid,
                      tr("%1 dBm").arg(network.signal), network.bandName(), network.securityName()},
                     network.signal,
                     network.ssid.isEmpty()});
    }
    m_networkTable->setRows(std::exchange(rows, {}));
    m_networkTable->setPlaceholder(scanning ? QString() : tr("No network is listed."));
    for (const SavedNetwork &network : state.saved) {
        const QString id = QString::number(network.id);
        rows.append({id, {network.ssid, id, network.current ? tr("In use") : network.flags}});
    }
    m_savedTable->setRows(std::exchange(rows, {}));
    for (const auto &[key, value] : state.status.fields)
        rows.append({key, {key, value}});
    m_statusTable->setRows(rows);
    m_refresh->setEnabled(!scanning);
    enableSavedButtons();
}

bool NetworkPage::isReadyToJoin() const
{
    return m_tabs->currentIndex() == 0 && !m_ssid->text().isEmpty();
}

WifiCredentials NetworkPage::credentials() const
{
    return {m_ssid->text(), m_password->text()};
}

void NetworkPage::clearPassword()
{
    // Unlike `clear`, this leaves nothing to undo.
    m_password->setText({});
}

void NetworkPage::focusPassword()
{
    m_password->setFocus();
    m_password->selectAll();
}

void NetworkPage::takeChosenNetwork()
{
    if (m_networkTable->chosenRow() < 0)
        return;
    const QString ssid = m_networks[m_networkTable->chosenRow()].ssid;
    if (ssid != m_ssid->text())
        clearPassword();
    m_ssid->setText(ssid);
}

void NetworkPage::enableSavedButtons()
{
    m_select->setEnabled(m_savedTable->chosenRow() >= 0);
    m_forget->setEnabled(m_savedTable->chosenRow() >= 0);
}

} // namespace lidarscope
