#include "app/cli/commands.h"
#include "app/cli/visit.h"

namespace lidarscope::cli {
namespace {

QString healthKey(Health health)
{
    const std::array keys{QString(), u"good"_s, u"warning"_s, u"error"_s};
    return keys[static_cast<std::size_t>(health)];
}

Exit runInfo(const Arguments &arguments)
{
    return Visit::to(arguments.source(0), [&](Visit &visit) {
        const bool isLive = visit.adapter().isLive();
        if (const Status opened = isLive ? visit.connectLive() : visit.read({}, [] { return false; }); !opened)
            return fault(opened.error());
        const DeviceStatus &status = visit.adapter().status();
        QList<std::pair<QString, QVariant>> facts{{u"kind"_s, visit.kind().id}};
        for (const Detail &detail : status.details)
            facts.append({detail.key, detail.value});
        if (status.health != Health::Unknown)
            facts.append({u"health"_s, healthKey(status.health)});
        if (!isLive) {
            facts.append({u"packets"_s, status.received.packets});
            facts.append({u"damaged_packets"_s, status.received.damagedPackets});
            facts.append({u"skipped_bytes"_s, status.received.skippedBytes});
        }
        printFacts(facts, arguments.has(u"json"_s), u": "_s);
        return Exit::Done;
    });
}

} // namespace

Command infoCommand()
{
    return {u"info"_s,
            {u"SOURCE [--json]"_s},
            Text::tr("Identify a device or a file."),
            {{jsonOption(), protocolOption()}},
            runInfo};
}

} // namespace lidarscope::cli
