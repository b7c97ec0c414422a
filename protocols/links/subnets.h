#pragma once

#include "protocols/base/result.h"

#include <QHostAddress>

namespace lidarscope {

/// One IPv4 address of this computer.
struct InterfaceAddress
{
    QString interfaceName;
    QHostAddress address;
    int prefixLength = 24;
    /// False with the cable out or the WiFi not joined.
    bool hasLink = true;
};

/// All but loopback's.
QList<InterfaceAddress> interfaceAddresses();

/// `silence` from `device`, with another cause and remedy unless a working interface is on its subnet. Names, IPv6
/// and loopback addresses are not judged.
Error explainBySubnet(Error silence, const QHostAddress &device, const QList<InterfaceAddress> &interfaces);

} // namespace lidarscope
