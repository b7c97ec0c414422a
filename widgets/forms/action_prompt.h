#pragma once

#include "protocols/model/controls.h"

class QWidget;

namespace lidarscope {

/// Asks for the arguments of `action` that are not in `given`, and whether to go ahead if it destroys something.
/// Calls `run` unless the user cancels.
void promptForAction(QWidget *parent, const Action &action, const Values &given,
                     const std::function<void(const Values &)> &run);

} // namespace lidarscope
