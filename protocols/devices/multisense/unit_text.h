#pragma once

#include "protocols/devices/multisense/unit.h"

namespace lidarscope::multisense {

QString calibrationText(const Unit &unit);
QString historyText(const FrameHistory &history);

} // namespace lidarscope::multisense
