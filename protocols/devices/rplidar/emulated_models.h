#pragma once

#include "protocols/devices/rplidar/model.h"

namespace lidarscope::rplidar {

struct EmulatedModel
{
    /// The value of the emulator's `model` option.
    QString name;
    DeviceInfo info;
    int baudRate = 0;
    bool acceptsPwm = false;
    /// What it prints after a reset.
    QByteArray banner;
    qsizetype recommendedMode = 0;
    QList<ScanMode> modes;
};

/// Between them they have every type of stream and of motor control. The first is the default.
QList<EmulatedModel> emulatedModels();

} // namespace lidarscope::rplidar
