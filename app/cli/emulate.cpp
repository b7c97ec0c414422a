#include "app/cli/commands.h"
#include "app/cli/waiting.h"
#include "app/pipeline/open_source.h"
#include "app/process/interrupt_watcher.h"
#include "protocols/devices/address.h"
#include "protocols/devices/kinds.h"
#include "protocols/links/discovery/service_announcer.h"

namespace lidarscope::cli {
namespace {

/// The emulator as a `demo:` source, whose options are then checked like those of any address.
Result<Source> describeEmulator(const DeviceKind &kind, const Arguments &arguments)
{
    const auto options = parseAssignments(arguments.values(u"option"_s));
    if (!options)
        return failure(options.error());
    Source demo{.kind = kind.id, .transport = Transport::Demo};
    for (const auto &[key, value] : options->asKeyValueRange())
        demo.options.insert(key, value.toString());
    if (arguments.has(u"fault"_s))
        demo.options.insert(u"fault"_s, arguments.values(u"fault"_s).join(u','));
    if (arguments.has(u"source"_s))
        demo.options.insert(u"source"_s, arguments.value(u"source"_s));
    return parseSource(formatSource(demo));
}

/// Where to serve: a pseudo-terminal, or a socket.
Result<Source> describePlace(const DeviceKind &kind, const Arguments &arguments)
{
    if (arguments.has(u"pty"_s) == arguments.has(u"listen"_s))
        return failure(Text::tr("Give either --listen HOST:PORT or --pty."));
    if (arguments.has(u"pty"_s)) {
        if (kind.baudRates.isEmpty())
            return failure(Text::tr("%1 has no serial port.").arg(kind.name));
        return Source{.transport = Transport::Serial};
    }
    const QString name = arguments.words().first();
    const auto access =
        name.contains(u'+') ? std::ranges::find(kind.network, name, &NetworkAccess::scheme) : kind.network.begin();
    if (access == kind.network.end())
        return failure(Text::tr("\"%1\" is no kind of device.").arg(printable(name)));
    const QString listen = arguments.value(u"listen"_s);
    bool isPort = false;
    const quint16 port = listen.section(u':', -1).toUShort(&isPort);
    if (!isPort)
        return failure(Text::tr("\"%1\" does not end in a port from 0 to 65535.").arg(printable(listen)));
    const QString host = listen.left(std::max<qsizetype>(listen.lastIndexOf(u':'), 0)).remove(u'[').remove(u']');
    return Source{.transport = access->transport, .location = host, .port = port};
}

/// Empty if such a device does not announce itself.
QString serviceTypeAt(const Source &place, const DeviceKind &kind)
{
    const auto access = std::ranges::find(kind.network, place.transport, &NetworkAccess::transport);
    return access == kind.network.end() ? QString() : access->serviceType;
}

Service serviceFor(const DeviceKind &kind, const Source &place, const Source &served)
{
    // The address that is printed for a wildcard is a loopback one, which is of no use to other hosts.
    const QHostAddress asked(place.location);
    return {serviceTypeAt(place, kind), u"%1-emulator-%2"_s.arg(kind.id).arg(QCoreApplication::applicationPid()),
            asked.isNull() ? QHostAddress(served.location) : asked, served.port, served.options};
}

Exit runEmulate(const Arguments &arguments)
{
    const auto kind = findKind(arguments.words().first().section(u'+', 0, 0));
    if (!kind)
        return misuse(kind.error());
    if (arguments.has(u"list-faults"_s)) {
        for (const NamedFault &each : kind->faults)
            printLine(u"%1  %2"_s.arg(each.name.leftJustified(20), each.description));
        return Exit::Done;
    }
    const auto demo = describeEmulator(*kind, arguments);
    if (!demo)
        return misuse(demo.error());
    const auto place = describePlace(*kind, arguments);
    if (!place)
        return misuse(place.error());
    if (arguments.has(u"announce"_s) && serviceTypeAt(*place, *kind).isEmpty())
        return misuse({Text::tr("%1 does not announce itself on this kind of link.").arg(kind->name)});

    const InterruptWatcher interrupts;
    const auto emulator = makeEmulator(*demo);
    if (!emulator)
        return fault(emulator.error());
    auto served = place->isNetwork() ? (*emulator)->listen(place->transport, place->location, place->port)
                                     : (*emulator)->openTerminal();
    if (!served)
        return fault(served.error());
    served->kind = kind->id;
    ServiceAnnouncer announcer(serviceFor(*kind, *place, *served));
    if (const Status announced = arguments.has(u"announce"_s) ? announcer.start() : Status(); !announced)
        return fault(announced.error());
    printLine(formatSource(*served));
    flushOutput();
    flushOutput();

    std::optional<Error> failed;
    QObject::connect(emulator->get(), &Emulator::failed, [&](const Error &error) { failed = error; });
    waitUntil([&] { return failed.has_value(); });
    return failed ? fault(*failed) : Exit::Done;
}

} // namespace

Command emulateCommand()
{
    const QList<QCommandLineOption> options{
        {u"listen"_s, Text::tr("Serve on a socket. HOST defaults to loopback, and port 0 picks a free one."),
         u"HOST:PORT"_s},
        {u"pty"_s, Text::tr("Serve on a pseudo-terminal.")},
        {u"announce"_s, Text::tr("Announce it by mDNS, on the interfaces where it listens.")},
        {u"source"_s, Text::tr("Play this data in place of the generated building."), u"FILE"_s},
        {u"fault"_s, Text::tr("Show this fault. May be repeated."), u"NAME"_s},
        {u"list-faults"_s, Text::tr("List the faults of this kind.")},
        {u"option"_s, Text::tr("Set an option of the emulator, such as its model. May be repeated."),
         u"KEY=VALUE"_s},
    };
    return {
        u"emulate"_s,
        {u"KIND (--listen HOST:PORT [--announce] | --pty) [--source FILE] [--fault NAME]... [--option KEY=VALUE]..."_s},
        Text::tr("Act as a device: print its address, then serve until Ctrl-C."),
        {options},
        runEmulate};
}

} // namespace lidarscope::cli
