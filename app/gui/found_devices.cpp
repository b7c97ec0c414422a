#include "app/gui/found_devices.h"

#include "protocols/devices/address.h"
#include "protocols/devices/device_services.h"
#include "protocols/devices/kinds.h"
#include "protocols/links/discovery/service_browser.h"
#include "widgets/style/parts.h"

#include <QHeaderView>
#include <QTreeWidget>

namespace lidarscope {

FoundDevices::FoundDevices(ServiceBrowser &browser)
    : m_browser(&browser), m_list(new QTreeWidget), m_state(wrappedLabel({}, Tone::Muted))
{
    m_list->setObjectName(u"add.found"_s);
    m_list->setAccessibleName(tr("Devices found on the network"));
    m_list->setColumnCount(2);
    m_list->setHeaderHidden(true);
    m_list->setRootIsDecorated(false);
    m_list->header()->resizeSection(0, 220);
    m_list->setStyleSheet(u"QTreeView::item { padding: 4px; }"_s);
    m_list->setFixedHeight(90);
    m_state->setFixedHeight(90);
    m_state->setAlignment(Qt::AlignTop);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    QVBoxLayout *column = tightColumn(this);
    column->setSpacing(6);
    column->addWidget(headingLabel(tr("Found on the network")));
    column->addWidget(m_list);
    column->addWidget(m_state);

    const auto pick = [this] {
        if (const auto chosen = m_list->selectedItems(); !chosen.isEmpty())
            emit picked(m_sources[m_list->indexOfTopLevelItem(chosen.first())]);
    };
    connect(m_list, &QTreeWidget::itemSelectionChanged, this, pick);
    connect(m_list, &QTreeWidget::itemClicked, this, pick);
    connect(m_list, &QTreeWidget::itemDoubleClicked, this, &FoundDevices::confirmed, Qt::QueuedConnection);
    connect(m_browser, &ServiceBrowser::changed, this, &FoundDevices::list);
    list();
}

void FoundDevices::showEvent(QShowEvent *)
{
    m_browser->start();
}

void FoundDevices::hideEvent(QHideEvent *)
{
    m_browser->stop();
}

void FoundDevices::list()
{
    const QSignalBlocker quiet(m_list);
    const Source chosen = m_sources.value(m_list->indexOfTopLevelItem(m_list->selectedItems().value(0)));
    m_list->clear();
    m_sources.clear();
    const QList<DeviceKind> kinds = deviceKinds();
    for (const Service &service : m_browser->services()) {
        const auto source = sourceOf(service, kinds);
        if (!source)
            continue;
        m_sources.append(*source);
        auto *item = new QTreeWidgetItem(m_list, {printable(service.name), formatSource(*source)});
        item->setIcon(0, icon("connect"));
        item->setSelected(*source == chosen);
    }
    m_state->setText(m_browser->problem() ? m_browser->problem()->text()
                                          : tr("Looking for devices that announce themselves. None has so far."));
    m_list->setVisible(!m_sources.isEmpty());
    m_state->setVisible(m_sources.isEmpty());
}

} // namespace lidarscope
