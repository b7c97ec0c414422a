#pragma once

class QMenu;
class QTabWidget;

// The parts of the menus that follow the tabs.
namespace lidarscope {

/// Keeps the actions of the current tab at the top of `menu`.
void offerActionsOfCurrentTab(QMenu &menu, QTabWidget &tabs);
/// Adds "Next tab" and "Previous tab".
void addTabSwitching(QMenu &menu, QTabWidget &tabs);

} // namespace lidarscope
