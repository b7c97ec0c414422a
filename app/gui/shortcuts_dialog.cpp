#include "app/gui/shortcuts_dialog.h"

#include "widgets/style/commands.h"
#include "widgets/style/item_views.h"
#include "widgets/style/parts.h"

#include <QAction>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QTreeWidget>

namespace lidarscope {

ShortcutsDialog::ShortcutsDialog(QWidget &window) : QDialog(&window)
{
    setWindowTitle(tr("Keyboard shortcuts"));
    setAttribute(Qt::WA_DeleteOnClose);
    auto *list = new QTreeWidget;
    list->setObjectName(u"shortcuts.list"_s);
    list->setAccessibleName(windowTitle());
    list->setHeaderLabels({tr("Command"), tr("Keys")});
    list->setRootIsDecorated(false);
    list->header()->setSectionResizeMode(QHeaderView::Stretch);
    wrapItems(list);
    QSet<QKeySequence> listed{QKeySequence()};
    for (const QAction *action : window.findChildren<QAction *>()) {
        if (action->text().isEmpty() || listed.contains(action->shortcut()))
            continue;
        listed.insert(action->shortcut());
        list->addTopLevelItem(
            new QTreeWidgetItem({commandName(*action), action->shortcut().toString(QKeySequence::NativeText)}));
    }
    list->sortItems(0, Qt::AscendingOrder);

    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto *column = new QVBoxLayout(this);
    column->addWidget(list);
    column->addWidget(
        wrappedLabel(tr("Tab moves between controls, and Space presses one. The commands of a device "
                        "or a recording are listed once one is open."),
                     Tone::Muted));
    column->addWidget(buttons);
    resize(520, 600);
}

} // namespace lidarscope
