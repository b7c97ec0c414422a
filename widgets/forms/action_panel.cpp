#include "widgets/forms/action_panel.h"

#include "widgets/style/parts.h"

#include <QMenu>

namespace lidarscope {
namespace {

QString captionOf(const Action &action)
{
    const bool asksMore =
        action.arguments.size() > (action.markerArgument.isEmpty() ? 0 : 1) || !action.warning.isEmpty();
    return asksMore ? Text::tr("%1…").arg(action.label) : action.label;
}

} // namespace

QPushButton *actionButton(const Action &action)
{
    auto *button = new QPushButton(captionOf(action));
    button->setObjectName(u"action."_s + action.key);
    button->setToolTip(plainTip(action.help));
    button->setEnabled(action.enabled);
    return button;
}

ActionPanel::ActionPanel() : m_column(new QVBoxLayout(this))
{
    m_column->setContentsMargins(12, 10, 12, 10);
    m_column->setSpacing(4);
}

void ActionPanel::setActions(const QList<Action> &actions)
{
    QList<Action> own = actions;
    own.removeIf([](const Action &action) { return action.role != Action::Role::Other; });
    if (own == m_actions)
        return;
    m_actions = own;
    deleteItems(m_column);

    auto *more = new QPushButton(tr("More actions"));
    auto *menu = new QMenu(more);
    menu->setToolTipsVisible(true);
    QString buttonGroup;
    QMap<QString, QMenu *> submenus{{QString(), menu}};
    for (const Action &action : std::as_const(m_actions)) {
        const auto request = [this, key = action.key] { emit actionRequested(key); };
        if (action.advanced) {
            QMenu *&submenu = submenus[action.group];
            submenu = submenu ? submenu : menu->addMenu(action.group);
            submenu->setToolTipsVisible(true);
            QAction *entry = submenu->addAction(captionOf(action), this, request);
            entry->setToolTip(plainTip(action.help));
            entry->setEnabled(action.enabled);
            continue;
        }
        if (std::exchange(buttonGroup, action.group) != action.group)
            m_column->addWidget(headingLabel(action.group));
        QPushButton *button = actionButton(action);
        connect(button, &QPushButton::clicked, this, request);
        m_column->addWidget(button);
        m_column->addWidget(wrappedLabel(action.help, Tone::Muted));
        m_column->addSpacing(4);
    }
    more->setMenu(menu);
    m_column->addWidget(more);
    more->setVisible(!menu->isEmpty());
    m_column->addStretch();
}

} // namespace lidarscope
