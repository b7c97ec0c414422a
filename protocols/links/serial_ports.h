#pragma once

#include "protocols/base/result.h"

#include <optional>

namespace lidarscope {

/// What is said of a port that was open, for as long as it stays away.
Error portHasGone(const QString &path);

struct UsbIdentity
{
    quint16 vendor = 0;
    quint16 product = 0;
    QString serialNumber;

    bool operator==(const UsbIdentity &) const = default;
};

struct SerialPortEntry
{
    QString path;
    QString description;
    std::optional<UsbIdentity> usb;
};

/// The ports that the system lists, USB adapters first. None is opened.
QList<SerialPortEntry> listSerialPorts();

/// macOS lists each port twice: as /dev/cu.NAME, and as /dev/tty.NAME, which is meant for answering a modem.
QList<SerialPortEntry> withoutDialInPorts(QList<SerialPortEntry> ports);
/// The name under which the port at `path` is listed: for /dev/tty.NAME that is /dev/cu.NAME.
QString callOutPath(const QString &path);

} // namespace lidarscope
