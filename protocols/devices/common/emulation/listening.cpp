#include "protocols/devices/common/emulation/listening.h"

namespace lidarscope {

Result<QHostAddress> listeningAddress(const QString &host)
{
    if (host.isEmpty() || host == u"localhost")
        return QHostAddress(QHostAddress::LocalHost);
    if (const QHostAddress address(host); !address.isNull())
        return address;
    return failure(Text::tr("\"%1\" is not an IP address.").arg(printable(host)), {},
                   Text::tr("Give an address of this computer, or none for loopback."));
}

Source clientAddress(Transport transport, const QHostAddress &host, quint16 port)
{
    const bool isEverywhere = host == QHostAddress::AnyIPv4 || host == QHostAddress::AnyIPv6;
    return {.transport = transport,
            .location = (isEverywhere ? QHostAddress(QHostAddress::LocalHost) : host).toString(),
            .port = port};
}

Error cannotListen(const QHostAddress &host, quint16 port, const QString &reason)
{
    return {Text::tr("The emulator cannot listen on %1, port %2: %3.")
                .arg(host.toString(), QString::number(port), reason)};
}

} // namespace lidarscope
