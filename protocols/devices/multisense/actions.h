#pragma once

#include "protocols/devices/multisense/unit.h"
#include "protocols/model/controls.h"

namespace lidarscope::multisense {

/// Which images the cameras send. `Unknown` stands for whatever another program may have left running.
enum class CameraMode : quint8 { Off, All, Disparity, Pair, RawPair, Unknown };

enum class Order : quint8 {
    StartLidar,
    StopLidar,
    StartCameras,
    StopCameras,
    ShowCalibration,
    ShowHistory,
    SetHdr,
    Refresh
};

QList<Action> describeActions(const Unit &unit, bool lidarRuns);
/// The option of an address that says which cameras start with the lidar.
Setting camerasOption();

/// Takes a value of that option, or of the argument of "start-cameras".
CameraMode cameraModeNamed(const QString &name);
/// Takes the accepted arguments of "set-hdr".
HdrCurve hdrCurveIn(const Values &arguments);

/// The commands that start the streams of `to`, and stop those that only `from` has.
QList<Message> cameraCommands(Dialect dialect, CameraMode from, CameraMode to);
Message lidarCommand(Dialect dialect, bool on);

} // namespace lidarscope::multisense
