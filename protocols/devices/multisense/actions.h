#pragma once

#include "protocols/devices/multisense/unit.h"
#include "protocols/model/controls.h"

namespace lidarscope::multisense {

/// Which images the cameras send. `Unknown` stands for whatever another program may have left running.
enum class CameraMode : quint8 { Off, All, Disparity, Pair, RawPair, Unknown };

QList<Action> describeActions(const Unit &unit, bool lidarRuns);

// These take the accepted arguments of "start-cameras" and "set-hdr".
CameraMode cameraModeIn(const Values &arguments);
HdrCurve hdrCurveIn(const Values &arguments);

/// The commands that start the streams of `to`, and stop those that only `from` has.
QList<Message> cameraCommands(Dialect dialect, CameraMode from, CameraMode to);
Message lidarCommand(Dialect dialect, bool on);

} // namespace lidarscope::multisense
