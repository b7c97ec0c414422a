#include "app/gui/tab_menus.h"

#include "protocols/base/text.h"

#include <QMenu>
#include <QTabWidget>

namespace lidarscope {

void offerActionsOfCurrentTab(QMenu &menu, QTabWidget &tabs)
{
    QAction *nothing = menu.addAction(Text::tr("This tab has no device"));
    nothing->setEnabled(false);

    QObject::connect(&menu, &QMenu::aboutToShow, &tabs, [&menu, &tabs, nothing] {
        const QList<QAction *> actions = tabs.currentWidget()->actions();
        menu.insertActions(nothing, actions);
        nothing->setVisible(std::ranges::none_of(actions, &QAction::isVisible));
    });
    // An action that stayed in the menu bar would keep its shortcut behind another tab.
    QObject::connect(&tabs, &QTabWidget::currentChanged, &menu, [&menu, nothing] {
        for (QAction *action : menu.actions().first(menu.actions().indexOf(nothing)))
            menu.removeAction(action);
    });
}

void addTabSwitching(QMenu &menu, QTabWidget &tabs)
{
    const auto add = [&](const QString &text, Qt::Key key, int step) {
        menu.addAction(text, Qt::CTRL | key, &tabs, [&tabs, step] {
            tabs.setCurrentIndex((tabs.currentIndex() + tabs.count() + step) % tabs.count());
        });
    };
    add(Text::tr("&Next tab"), Qt::Key_PageDown, 1);
    add(Text::tr("&Previous tab"), Qt::Key_PageUp, -1);
}

} // namespace lidarscope
