#include "app/cli/commands.h"
#include "app/cli/device_run.h"
#include "protocols/files/player.h"

namespace lidarscope::cli {
namespace {

QString healthKey(Health health)
{
    const std::array keys{QString(), u"good"_s, u"warning"_s, u"error"_s};
    return keys[static_cast<std::size_t>(health)];
}

/// A list in JSON, and one line otherwise.
QVariant coordinatesOf(const Vec3 &point, bool asJson)
{
    if (asJson)
        return QVariantList{point.x, point.y, point.z};
    return u"%1 %2 %3"_s.arg(point.x, 0, 'f', 3).arg(point.y, 0, 'f', 3).arg(point.z, 0, 'f', 3);
}

Exit describeCloudFile(DeviceRun &run, bool asJson)
{
    quint64 points = 0;
    Bounds bounds;
    PointAttributes attributes;
    const QObject scope;
    QObject::connect(&run.source(), &MeasurementSource::cloudReady, &scope, [&](const CloudPtr &cloud) {
        points += cloud->points.size();
        attributes = cloud->attributes;
        for (const CloudPoint &point : cloud->points)
            bounds.include(cloud->origin + point.offset());
    });
    if (const Status read = run.read({}, [] { return false; }); !read)
        return fault(read.error());
    if (InterruptWatcher::wasInterrupted())
        return fault({Text::tr("Interrupted.")});
    QList<std::pair<QString, QVariant>> facts{{u"kind"_s, run.kind().id},
                                              {u"format"_s, run.source().status().detail(u"format"_s)},
                                              {u"points"_s, points}};
    if (points > 0)
        facts.append({{u"min"_s, coordinatesOf(bounds.min, asJson)},
                      {u"max"_s, coordinatesOf(bounds.max, asJson)},
                      {u"intensity"_s, attributes.intensity},
                      {u"colour"_s, attributes.colour}});
    printFacts(facts, asJson, u": "_s);
    return Exit::Done;
}

Exit runInfo(const Arguments &arguments)
{
    return DeviceRun::with(arguments.source(0), [&](DeviceRun &run) {
        if (run.kind().id == cloudKind)
            return describeCloudFile(run, arguments.has(u"json"_s));
        const bool isLive = run.source().isLive();
        if (const Status opened = isLive ? run.connectLive() : run.read({}, [] { return false; }); !opened)
            return fault(opened.error());
        const DeviceStatus &status = run.source().status();
        QList<std::pair<QString, QVariant>> facts{{u"kind"_s, run.kind().id}};
        for (const Detail &detail : status.details)
            facts.append({detail.key, detail.value});
        if (status.health != Health::Unknown)
            facts.append({u"health"_s, healthKey(status.health)});
        const auto *player = qobject_cast<const Player *>(&run.source());
        const bool countsPackets = !isLive && run.source().views().packets;
        if (countsPackets)
            facts.append({u"packets"_s, player ? player->packetCount() : status.received.packets});
        if (player)
            facts.append({u"duration"_s, toSeconds(player->replayState().duration)});
        if (countsPackets) {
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
