#include "protocols/links/socket_errors.h"

#include "protocols/links/subnets.h"

namespace lidarscope {

Error explainSocketError(QAbstractSocket::SocketError error, const QString &systemText, const Source &source,
                         const QOperatingSystemVersion &system)
{
    const QString where = source.endpoint();
    switch (error) {
    case QAbstractSocket::ConnectionRefusedError:
        return {Text::tr("%1 refused the connection.").arg(where),
                Text::tr("The host is there, but nothing listens on that port."),
                Text::tr("Check the port number, and that the device has finished starting.")};
    case QAbstractSocket::HostNotFoundError:
        return {Text::tr("The name %1 is not known.").arg(source.location),
                {},
                Text::tr("Check its spelling, or give the IP address.")};
    case QAbstractSocket::RemoteHostClosedError:
        return {Text::tr("%1 closed the connection.").arg(where),
                Text::tr("The device restarted, or another program took it over."),
                {}};
    default: break;
    }
    Error unreachable{Text::tr("%1 cannot be reached: %2.").arg(where, systemText),
                      {},
                      Text::tr("Check the device's power, and the cable or WiFi.")};
    const QHostAddress device(source.location);
    if (error == QAbstractSocket::NetworkError && !device.isLoopback())
        unreachable = suspectNetworkPermission(unreachable, system);
    return explainBySubnet(unreachable, device, interfaceAddresses());
}

Error takesNoMoreData(const Source &source)
{
    return {Text::tr("%1 takes no more data.").arg(source.endpoint()),
            {},
            Text::tr("Check the device's power, and the cable or WiFi.")};
}

Error suspectNetworkPermission(Error unreachable, const QOperatingSystemVersion &system)
{
    if (system.type() != QOperatingSystemVersion::MacOS || system.majorVersion() < 15)
        return unreachable;
    // A denied permission gives EHOSTUNREACH, as a host that is switched off may, so neither can be ruled out.
    return {unreachable.seen, Text::tr("macOS also says this when Lidarscope may not use the local network."),
            Text::tr("Allow it in System Settings > Privacy & Security > Local Network. If it is allowed: %1")
                .arg(unreachable.remedy)};
}

} // namespace lidarscope
