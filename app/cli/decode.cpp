#include "app/cli/commands.h"
#include "app/cli/printer.h"
#include "protocols/wire/filter/filter.h"

namespace lidarscope::cli {
namespace {

class PacketPrinter : public Printer
{
public:
    PacketPrinter(Filter filter, std::optional<SampleTable> table)
        : Printer({.packets = true}), m_filter(std::move(filter)), m_table(std::move(table))
    {}

    void addPacket(const Packet &packet) override
    {
        // The table sees every packet, because it decodes each with the help of those before.
        const QByteArray rows = m_table ? m_table->rowsOf(packet) : QByteArray();
        if (!hasFailed() && m_filter.matches(packet) && !(m_table ? print(rows) : printJson(packet.toJson())))
            setFailed();
    }

private:
    Filter m_filter;
    std::optional<SampleTable> m_table;
};

Exit runDecode(const Arguments &arguments)
{
    const auto duration = durationOf(arguments);
    if (!duration)
        return misuse(duration.error());
    const auto filter = Filter::parse(arguments.value(u"filter"_s));
    if (!filter)
        return misuse({Text::tr("The filter cannot be read."), filter.error().text()});
    std::optional<SampleTable> table;
    return DeviceRun::with(arguments.source(0), [&](DeviceRun &run) {
        if (!run.source().views().packets)
            return misuse({run.kind().id == cloudKind ? Text::tr("A point cloud file has no packets to decode.")
                                                      : Text::tr("A log of scans has no packets to decode."),
                           {},
                           Text::tr("Use info or export.")});
        if (arguments.has(u"samples"_s)) {
            if (!run.kind().makeSampleTable)
                return misuse({Text::tr("%1 has no table of samples.").arg(run.kind().name),
                               {},
                               Text::tr("Use export for its points.")});
            table = run.kind().makeSampleTable();
            print(table->header);
        }
        PacketPrinter printer(*filter, table);
        return printer.printWhile(run, [&] {
            Status read = run.read(*duration, [&] { return printer.hasFailed(); });
            if (table)
                run.tellDamage();
            return read;
        });
    });
}

} // namespace

Command decodeCommand()
{
    const QCommandLineOption samples(u"samples"_s,
                                     Text::tr("Print the samples as CSV, in the device's own units and order."));
    const QCommandLineOption filter(
        u"filter"_s, Text::tr("Print only the packets that match, as in \"type == odometry && position.x > 2\"."),
        u"EXPR"_s);
    return {u"decode"_s,
            {u"SOURCE [--protocol KIND] [--filter EXPR] [--samples] [--duration S]"_s},
            Text::tr("Print every packet as a line of JSON."),
            {{protocolOption(), filter, samples, durationOption()}},
            runDecode};
}

} // namespace lidarscope::cli
