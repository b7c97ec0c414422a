#include "widgets/status/details_panel.h"

#include "widgets/style/item_views.h"
#include "widgets/style/parts.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>

namespace lidarscope {
namespace {

constexpr int labelRole = Qt::UserRole;

} // namespace

DetailsPanel::DetailsPanel()
    : m_identity(addSection(tr("Identity"))),
      m_readings(addSection(tr("Live values"))),
      m_traffic(addSection(tr("Received"))),
      m_findings(addSection(tr("Findings")))
{
    setAccessibleName(tr("Device details"));
    wrapItems(this);
    setColumnCount(2);
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setIndentation(0);
    setTextElideMode(Qt::ElideMiddle);
    setStyleSheet(
        u"QTreeView { background: transparent; padding: 4px 0 0 8px; } QTreeView::item { padding: 2px 0; }"_s);
    header()->setSectionResizeMode(QHeaderView::Stretch);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    addAction(icon("copy"), tr("Copy the value"), this, [this] {
        if (currentItem())
            QApplication::clipboard()->setText(currentItem()->text(1));
    });
    addAction(tr("Copy everything"), this, [this] { QApplication::clipboard()->setText(asText()); });
}

QString DetailsPanel::asText() const
{
    QString text;
    for (const QTreeWidgetItem *section : {m_identity, m_readings, m_traffic, m_findings}) {
        if (section->childCount() > 0)
            text += section->text(0) + u'\n';
        for (int row = 0; row < section->childCount(); ++row)
            text += u"  %1: %2\n"_s.arg(section->child(row)->data(0, labelRole).toString(),
                                        section->child(row)->text(1));
    }
    return text;
}

QTreeWidgetItem *DetailsPanel::addSection(const QString &title)
{
    auto *section = new QTreeWidgetItem(this, {title});
    QFont heading = font();
    heading.setWeight(QFont::DemiBold);
    section->setFont(0, heading);
    setTone(section, 0, Tone::Accent);
    section->setFlags(Qt::ItemIsEnabled);
    section->setHidden(true);
    return section;
}

void DetailsPanel::fill(QTreeWidgetItem *section, const Rows &rows)
{
    while (section->childCount() > rows.size())
        delete section->child(section->childCount() - 1);
    for (int row = 0; row < rows.size(); ++row) {
        QTreeWidgetItem *item = row < section->childCount() ? section->child(row) : new QTreeWidgetItem(section);
        const auto &[label, value] = rows[row];
        // A finding is too long for one column.
        const bool spans = section == m_findings;
        item->setFirstColumnSpanned(spans);
        setTone(item, 0, spans ? Tone::Text : Tone::Muted);
        item->setText(0, spans ? tr("%1: %2").arg(label, value) : label);
        item->setData(0, labelRole, label);
        item->setText(1, value);
        item->setToolTip(1, plainTip(value));
    }
    if (section->isHidden() != rows.isEmpty())
        section->setHidden(rows.isEmpty());
    section->setExpanded(true);
}

void DetailsPanel::present(const SourceState &state)
{
    const DeviceStatus &status = state.status;
    Rows identity;
    for (const Detail &detail : status.details)
        identity.append({detail.label, detail.value});
    fill(m_identity, identity);

    Rows readings;
    for (const Reading &reading : state.hasReadings() ? status.readings : QList<Reading>())
        readings.append({reading.label, reading.display()});
    fill(m_readings, readings);

    const Rows traffic{{tr("Good packets"), locale().toString(status.received.packets)},
                       {tr("Bytes"), locale().formattedDataSize(static_cast<qint64>(status.received.bytes), 1,
                                                                QLocale::DataSizeSIFormat)}};
    fill(m_traffic, state.views.packets ? traffic : Rows());

    Rows findings;
    for (const Finding &finding : status.findings)
        findings.append({severityName(finding.severity), finding.message.text()});
    fill(m_findings, findings);
}

} // namespace lidarscope
