#include "app/cli/commands.h"
#include "app/cli/visit.h"

namespace lidarscope::cli {
namespace {

Exit runDecode(const Arguments &arguments)
{
    const auto duration = durationOf(arguments);
    if (!duration)
        return misuse(duration.error());
    std::optional<SampleTable> table;
    bool readerHasLeft = false;
    return Visit::to(arguments.source(0), [&](Visit &visit) {
        if (arguments.has(u"samples"_s)) {
            if (!visit.kind().makeSampleTable)
                return misuse({Text::tr("A %1 has no table of samples.").arg(visit.kind().name),
                               {},
                               Text::tr("Use export for its points.")});
            table = visit.kind().makeSampleTable();
            print(table->header);
        }
        QObject::connect(&visit.adapter(), &Adapter::packetSeen, [&](const Packet &packet) {
            readerHasLeft = !(table ? print(table->rowsOf(packet)) : printJson(packet.toJson()));
        });
        const Status read = visit.read(*duration, [&] { return readerHasLeft; });
        if (table)
            visit.tellDamage();
        return read ? Exit::Done : fault(read.error());
    });
}

} // namespace

Command decodeCommand()
{
    const QCommandLineOption samples(u"samples"_s,
                                     Text::tr("Print the samples as CSV, in the device's own units and order."));
    return {u"decode"_s,
            {u"SOURCE [--protocol KIND] [--samples] [--duration S]"_s},
            Text::tr("Print every packet as a line of JSON."),
            {{protocolOption(), samples, durationOption()}},
            runDecode};
}

} // namespace lidarscope::cli
