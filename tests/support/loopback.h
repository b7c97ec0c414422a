#pragma once

#include "protocols/devices/common/emulation/device_port.h"

#include <QCoreApplication>
#include <QHostAddress>

namespace lidarscope::testing {

/// A UDP port that nothing listened on a moment ago.
inline quint16 freePort()
{
    return listenOnSocket(Transport::Udp, {}, 0).value()->address().port;
}

/// A loopback address of this process alone, so that no other program takes a port on it.
/// `number` is from 1 to 3.
inline QString privateHost(int number)
{
    constexpr int bitsInProcessId = 22;
    const auto host = static_cast<quint32>(number << bitsInProcessId | QCoreApplication::applicationPid());
    return QHostAddress(127U << 24 | host).toString();
}

} // namespace lidarscope::testing
