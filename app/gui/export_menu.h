#pragma once

class QMenu;
class QTabWidget;

namespace lidarscope {

/// Adds "Export" and "Save the view", which act on the ExportBar of the current tab.
void addExportActions(QMenu &menu, QTabWidget &tabs);

} // namespace lidarscope
