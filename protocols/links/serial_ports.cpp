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
    return entries;
}

} // namespace lidarscope
