#include "protocols/links/subnets.h"

#include <QNetworkInterface>

namespace lidarscope {
namespace {

/// Another address in the same 256, which is the subnet that these devices come with.
QHostAddress neighbourOf(const QHostAddress &device)
{
    const quint32 usual = (device.toIPv4Address() & 0xFFFFFF00) | 100;
    return QHostAddress(usual == device.toIPv4Address() ? usual + 1 : usual);
}

} // namespace

QList<InterfaceAddress> interfaceAddresses()
{
    QList<InterfaceAddress> addresses;
    for (const QNetworkInterface &each : QNetworkInterface::allInterfaces()) {
        for (const QNetworkAddressEntry &entry : each.addressEntries()) {
            if (entry.ip().protocol() == QAbstractSocket::IPv4Protocol && !entry.ip().isLoopback())
                addresses.append({each.humanReadableName(), entry.ip(), entry.prefixLength(),
                                  each.flags().testFlag(QNetworkInterface::IsRunning)});
        }
    }
    return addresses;
}

Error explainBySubnet(Error silence, const QHostAddress &device, const QList<InterfaceAddress> &interfaces)
{
    if (device.protocol() != QAbstractSocket::IPv4Protocol || device.isLoopback())
        return silence;
    QString unlinked;
    QStringList elsewhere;
    for (const InterfaceAddress &each : interfaces) {
        const bool isOnSubnet = device.isInSubnet(each.address, each.prefixLength);
        if (isOnSubnet && each.hasLink)
            return silence;
        if (isOnSubnet)
            unlinked = printable(each.interfaceName);
        else if (each.hasLink)
            elsewhere += u"%1/%2 (%3)"_s.arg(each.address.toString(), QString::number(each.prefixLength),
                                             printable(each.interfaceName));
    }
    if (!unlinked.isEmpty())
        return {silence.seen, Text::tr("The interface on the device's subnet, %1, has no link.").arg(unlinked),
                Text::tr("Check the cable or WiFi, and that the device is powered.")};
    return {
        silence.seen,
        elsewhere.isEmpty() ? Text::tr("This computer has no address on the device's subnet, nor on any other.")
                            : Text::tr("This computer has no address on the device's subnet, only %1.")
                                  .arg(elsewhere.join(u", "_s)),
        Text::tr("Unless a router leads there, join the device's WiFi, or give the interface that it is plugged "
                 "into the address %1 with the netmask 255.255.255.0.")
            .arg(neighbourOf(device).toString())};
}

} // namespace lidarscope
