#pragma once

#include <QAction>

class QPushButton;

// Commands that have a button, a menu entry and a shortcut.
namespace lidarscope {

/// Its text with no mnemonic and no ellipsis.
QString commandName(const QAction &action);
/// Sets the tooltip to `tip` and the action's shortcut.
void explain(QAction &action, const QString &tip);

/// A button that triggers `action`, and follows its icon, icon text, tooltip and state.
QPushButton *commandButton(QAction &action, Qt::ToolButtonStyle style = Qt::ToolButtonTextBesideIcon);

} // namespace lidarscope
