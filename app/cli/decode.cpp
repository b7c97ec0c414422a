#include "app/cli/commands.h"
#include "app/cli/device_run.h"
#include "protocols/devices/cloud_file/kind.h"
#include "protocols/wire/filter/filter.h"

namespace lidarscope::cli {
namespace {

Exit runDecode(const Arguments &arguments)
{
    const auto duration = durationOf(arguments);
    if (!duration)
        return misuse(duration.error());
    const auto filter = Filter::parse(arguments.value(u"filter"_s));
    if (!filter)
        return misuse({Text::tr("The filter cannot be read."), filter.error().text()});
    std::optional<SampleTable> table;
    bool readerHasLeft = false;
    return DeviceRun::to(arguments.source(0), [&](DeviceRun &run) {
        if (run.kind().id == cloudFileKind().id)
            return misuse(
                {Text::tr("A point cloud file has no packets to decode."), {}, Text::tr("Use info or export.")});
        if (arguments.has(u"samples"_s)) {
            if (!run.kind().makeSampleTable)
                return misuse({Text::tr("%1 has no table of samples.").arg(run.kind().name),
                               {},
                               Text::tr("Use export for its points.")});
            table = run.kind().makeSampleTable();
            print(table->header);
        }
        QObject::connect(&run.adapter(), &Adapter::packetSeen, [&](const Packet &packet) {
            // The table sees every packet, because it decodes each with the help of those before.
            const QByteArray rows = table ? table->rowsOf(packet) : QByteArray();
            if (filter->matches(packet))
                readerHasLeft = !(table ? print(rows) : printJson(packet.toJson()));
        });
        const Status read = run.read(*duration, [&] { return readerHasLeft; });
        if (table)
            run.tellDamage();
        return read ? Exit::Done : fault(read.error());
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
