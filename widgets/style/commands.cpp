#include "widgets/style/commands.h"

#include "widgets/style/parts.h"

#include <QPushButton>
#include <QRegularExpression>

namespace lidarscope {

QString commandName(const QAction &action)
{
    // Chinese and Korean put the accelerator after the name, as in "文件(&F)".
    static const QRegularExpression appendedAccelerator(uR"(\(&\w\))"_s);
    return QAction(action.text().remove(appendedAccelerator)).iconText().remove(u'…');
}

void explain(QAction &action, const QString &tip)
{
    const QString keys = action.shortcut().toString(QKeySequence::NativeText);
    action.setToolTip(plainTip(u"%1 (%2)"_s.arg(tip, keys)));
}

QPushButton *commandButton(QAction &action, Qt::ToolButtonStyle style)
{
    auto *button = new QPushButton;
    button->setObjectName(action.objectName());
    const auto follow = [button, &action, style] {
        button->setIcon(action.icon());
        const bool hasOwnIconText = action.iconText() != QAction(action.text()).iconText();
        if (style != Qt::ToolButtonIconOnly)
            button->setText(hasOwnIconText ? action.iconText() : commandName(action));
        button->setAccessibleName(commandName(action));
        button->setToolTip(action.toolTip());
        button->setEnabled(action.isEnabled());
        // With no parent yet, showing it would open a window.
        if (!action.isVisible() || button->parent())
            button->setVisible(action.isVisible());
    };
    QObject::connect(&action, &QAction::changed, button, follow);
    QObject::connect(button, &QPushButton::clicked, &action, &QAction::trigger);
    follow();
    return button;
}

} // namespace lidarscope
