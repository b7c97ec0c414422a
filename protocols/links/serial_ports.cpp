#include "protocols/links/serial_ports.h"

#include <QSerialPortInfo>

namespace lidarscope {

Error portHasGone(const QString &path)
{
    return {Text::tr("The port %1 has gone.").arg(path), Text::tr("The device was unplugged or lost its power."),
            Text::tr("Plug it back in, and it is picked up again.")};
}

QList<SerialPortEntry> listSerialPorts()
{
    QList<QSerialPortInfo> ports = QSerialPortInfo::availablePorts();
    std::ranges::stable_partition(ports, &QSerialPortInfo::hasVendorIdentifier);
    QList<SerialPortEntry> entries;
    for (const QSerialPortInfo &port : std::as_const(ports)) {
        const bool isWindowsName = port.systemLocation().startsWith(u'\\');
        entries.append({isWindowsName ? port.portName() : port.systemLocation(),
                        printable(port.description().isEmpty() ? port.manufacturer() : port.description())});
        if (port.hasVendorIdentifier())
            entries.last().usb = {port.vendorIdentifier(), port.productIdentifier(), port.serialNumber()};
    }
    return withoutDialInPorts(entries);
}

QList<SerialPortEntry> withoutDialInPorts(QList<SerialPortEntry> ports)
{
    const QList<SerialPortEntry> all = ports;
    ports.removeIf([&all](const SerialPortEntry &port) {
        const QString callOut = callOutPath(port.path);
        return callOut != port.path && std::ranges::find(all, callOut, &SerialPortEntry::path) != all.end();
    });
    return ports;
}

QString callOutPath(const QString &path)
{
    constexpr auto dialIn = "/dev/tty."_L1;
    return path.startsWith(dialIn) ? u"/dev/cu."_s + path.sliced(dialIn.size()) : path;
}

} // namespace lidarscope
