#include "app/gui/export_menu.h"

#include "app/gui/device_tab.h"
#include "app/gui/export_bar.h"

#include <QMenu>
#include <QTabWidget>

namespace lidarscope {

void addExportActions(QMenu &menu, QTabWidget &tabs)
{
    const auto currentBar = [&tabs] {
        const auto *tab = qobject_cast<DeviceTab *>(tabs.currentWidget());
        return tab ? &tab->exportBar() : nullptr;
    };
    const auto add = [&](const QString &name, const QString &text, QKeyCombination keys,
                         void (ExportBar::*ask)()) {
        QAction *action = menu.addAction(text, keys, &tabs, [currentBar, ask] {
            if (ExportBar *bar = currentBar())
                (bar->*ask)();
        });
        action->setObjectName(name);
        action->setEnabled(false);
        QObject::connect(&tabs, &QTabWidget::currentChanged, action,
                         [action](int index) { action->setEnabled(index > 0); });
    };
    menu.addSeparator();
    add(u"export.data"_s, ExportBar::tr("&Export…"), Qt::CTRL | Qt::Key_E, &ExportBar::askToExport);
    add(u"export.view"_s, ExportBar::tr("Save the &view as PNG…"), Qt::CTRL | Qt::SHIFT | Qt::Key_E,
        &ExportBar::askToSaveView);
}

} // namespace lidarscope
