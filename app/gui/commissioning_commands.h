#pragma once

class QAction;

namespace lidarscope {

class DeviceTab;
class Notice;

/// Adds the check and the profiles to the actions of a live device's tab, and returns the check's action.
/// Outcomes are told in `outcome`, which must last as long as the tab.
QAction &addCommissioningCommands(DeviceTab &tab, Notice &outcome);

} // namespace lidarscope
