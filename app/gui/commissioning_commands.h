#pragma once

class QAction;

namespace lidarscope {

class DeviceTab;
class Notice;
class Workspace;

QAction &addCheckCommand(DeviceTab &tab);
/// Adds the commands that save and apply profiles. They report in `outcome`.
void addProfileCommands(DeviceTab &tab, const Workspace &workspace, Notice &outcome);

} // namespace lidarscope
