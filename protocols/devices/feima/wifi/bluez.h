#pragma once

#include "protocols/base/result.h"

#include <QBluetoothAddress>
#include <QObject>

#include <functional>

// What Qt does not pass on from BlueZ, the Bluetooth service of Linux. Other systems answer at once.
namespace lidarscope::feima_wifi::bluez {

enum class Access : quint8 { Granted, Denied, NoService };

/// Whether BlueZ connects to a device over classic Bluetooth, on which a scanner does not answer.
enum class UsesClassic : quint8 { No, Perhaps, Yes };

/// `advertisingFlags` is empty where BlueZ does not tell.
UsesClassic usesClassic(const QString &addressType, const QByteArray &advertisingFlags);

/// Neither answers once `context` has been destroyed.
void askForAccess(QObject *context, const std::function<void(Access)> &answer);
void askIfClassic(const QBluetoothAddress &device, QObject *context,
                  const std::function<void(UsesClassic)> &answer);

} // namespace lidarscope::feima_wifi::bluez
