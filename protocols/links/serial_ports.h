#pragma once

#include "protocols/core/result.h"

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

} // namespace lidarscope
