#include "app/cli/commands.h"
#include "app/cli/listing.h"
#include "app/cli/waiting.h"
#include "app/process/interrupt_watcher.h"
#include "protocols/devices/address.h"
#include "protocols/devices/device_services.h"
#include "protocols/devices/kinds.h"
#include "protocols/links/discovery/service_browser.h"
#include "protocols/links/serial_ports.h"

#include <QDeadlineTimer>

namespace lidarscope::cli {
namespace {

Exit runDiscover(const Arguments &arguments)
{
    const auto seconds = arguments.number(u"timeout"_s, 0, 3600);
    if (!seconds)
        return misuse(seconds.error());

    const InterruptWatcher interrupts;
    const QList<DeviceKind> kinds = deviceKinds();
    ServiceBrowser browser(serviceTypesOf(kinds));
    browser.start();
    const QDeadlineTimer deadline(qRound(seconds->value_or(3) * 1000));
    waitUntil([&] { return deadline.hasExpired(); });
    if (browser.problem())
        tell(browser.problem()->text());

    Listing listing;
    const auto add = [&listing](const QString &address, const QString &name) {
        listing.add({{u"address"_s, address}, {u"name"_s, name}}, {address, name});
    };
    const QList<SerialPortEntry> ports = listSerialPorts();
    for (const SerialPortEntry &port : ports)
        add(u"auto:"_s + port.path, port.description.isEmpty() ? port.path : port.description);
    for (const Service &service : browser.services()) {
        if (const auto source = sourceOf(service, kinds))
            add(formatSource(*source), service.name);
    }
    if (ports.isEmpty() && browser.services().isEmpty())
        tell(Text::tr("There is no serial port, and no device has announced itself on the network."));
    listing.print(arguments.has(u"json"_s));
    return Exit::Done;
}

} // namespace

Command discoverCommand()
{
    const QCommandLineOption timeout(u"timeout"_s, Text::tr("Listen for so many seconds, not 3."), u"S"_s);
    return {u"discover"_s,
            {u"[--json] [--timeout S]"_s},
            Text::tr("List serial ports, and devices that announce themselves on the network."),
            {{jsonOption(), timeout}, 0, 0},
            runDiscover};
}

} // namespace lidarscope::cli
