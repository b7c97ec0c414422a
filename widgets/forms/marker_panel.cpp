#include "widgets/forms/marker_panel.h"

#include "widgets/forms/action_panel.h"
#include "widgets/style/item_views.h"
#include "widgets/style/parts.h"

#include <QHeaderView>
#include <QTreeWidget>

namespace lidarscope {

MarkerPanel::MarkerPanel() : m_list(new QTreeWidget), m_buttons(new QVBoxLayout)
{
    m_list->setObjectName(u"markers.list"_s);
    m_list->setAccessibleName(tr("Control points"));
    m_list->setHeaderLabels({tr("Name"), tr("Details")});
    m_list->setRootIsDecorated(false);
    m_list->header()->resizeSection(0, 110);
    wrapItems(m_list);
    new EmptyNote(m_list, tr("There are no control points yet. They can be added while a job runs."));
    m_buttons->setContentsMargins(12, 6, 12, 8);
    m_buttons->setSpacing(6);
    QVBoxLayout *column = tightColumn(this);
    column->addWidget(m_list, 1);
    column->addLayout(m_buttons);
    connect(m_list, &QTreeWidget::itemSelectionChanged, this, &MarkerPanel::makeButtons);
}

void MarkerPanel::present(const QList<Marker> &markers, const QList<Action> &actions)
{
    QList<Action> own = actions;
    own.removeIf([](const Action &action) { return action.role != Action::Role::Marker; });
    if (std::exchange(m_actions, own) != own)
        makeButtons();
    if (std::exchange(m_markers, markers) != markers)
        listMarkers();
}

QString MarkerPanel::chosenKey() const
{
    const QList<QTreeWidgetItem *> chosen = m_list->selectedItems();
    return chosen.isEmpty() ? QString() : chosen.first()->data(0, Qt::UserRole).toString();
}

void MarkerPanel::listMarkers()
{
    const QString chosen = chosenKey();
    m_list->clear();
    for (const Marker &marker : std::as_const(m_markers)) {
        auto *item = new QTreeWidgetItem(m_list, {marker.name, marker.detail});
        item->setData(0, Qt::UserRole, marker.key);
        const auto metres = [this](double value) { return locale().toString(value, 'f', 2); };
        const QString place = marker.position ? tr("At x %1, y %2, z %3 m.")
                                                    .arg(metres(marker.position->x), metres(marker.position->y),
                                                         metres(marker.position->z))
                                              : tr("Its position is not known, so it is not marked in 3D.");
        item->setToolTip(0, plainTip(place));
        item->setToolTip(1, plainTip(marker.detail));
        item->setSelected(marker.key == chosen);
    }
}

void MarkerPanel::makeButtons()
{
    deleteItems(m_buttons);
    for (const Action &action : std::as_const(m_actions)) {
        Values given;
        if (!action.markerArgument.isEmpty())
            given.insert(action.markerArgument, chosenKey());
        QPushButton *button = actionButton(action);
        button->setEnabled(action.enabled && (given.isEmpty() || !chosenKey().isEmpty()));
        connect(button, &QPushButton::clicked, this,
                [this, key = action.key, given] { emit actionRequested(key, given); });
        m_buttons->addWidget(button);
    }
}

} // namespace lidarscope
