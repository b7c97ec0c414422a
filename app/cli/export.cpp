#include "app/cli/commands.h"
#include "app/cli/visit.h"
#include "protocols/core/placement.h"
#include "protocols/core/voxel_filter.h"
#include "protocols/formats/cloud_writer.h"

#include <QFileInfo>

namespace lidarscope::cli {
namespace {

struct ExportPlan
{
    QString path;
    std::optional<double> duration;
    std::optional<double> voxelSize;
    Placement placement = Placement::Automatic;
};

Result<ExportPlan> planExport(const Arguments &arguments)
{
    if (!arguments.has(u"output"_s))
        return failure(Text::tr("Name the file to write with -o."));
    const QString path = arguments.value(u"output"_s);
    if (const auto format = CloudWriter::formatFor(path); !format)
        return failure(format.error());
    if (QFileInfo::exists(path) && QFileInfo(path) == QFileInfo(arguments.words().first()))
        return failure(Text::tr("%1 is the source, and would be overwritten.").arg(path));
    const auto duration = durationOf(arguments);
    if (!duration)
        return failure(duration.error());
    const auto voxelSize = arguments.number(u"voxel"_s, 0.0001, 1000);
    if (!voxelSize)
        return failure(voxelSize.error());
    const qsizetype frame = QStringList{u"auto"_s, u"world"_s, u"sensor"_s}.indexOf(arguments.value(u"frame"_s));
    if (frame < 0)
        return failure(Text::tr("--frame takes auto, world or sensor."));
    return ExportPlan{path, *duration, *voxelSize, static_cast<Placement>(frame)};
}

Status appendThinned(CloudWriter &writer, CloudFrame cloud, VoxelFilter &filter)
{
    constexpr qsizetype mostVoxels = 50'000'000;
    if (filter.size() > mostVoxels)
        return failure(Text::tr("More than %1 voxels are filled, which is the limit.").arg(mostVoxels), {},
                       Text::tr("Give a larger --voxel, or none."));
    std::erase_if(cloud.points,
                  [&](const CloudPoint &point) { return !filter.admits(cloud.origin + point.offset()); });
    return writer.append(cloud);
}

Exit exportPoints(Visit &visit, const ExportPlan &plan)
{
    const auto created = CloudWriter::create(plan.path);
    if (!created)
        return fault(created.error());
    CloudWriter &writer = **created;
    VoxelFilter filter(plan.voxelSize.value_or(1));
    Status written;
    const auto write = [&](const CloudPtr &cloud) {
        const CloudPtr placed = placeInWorld(cloud, plan.placement);
        if (written)
            written = plan.voxelSize ? appendThinned(writer, *placed, filter) : writer.append(*placed);
    };
    const QObject scope;
    if (visit.kind().views.cloud)
        QObject::connect(&visit.adapter(), &Adapter::cloudReady, &scope, write);
    else
        QObject::connect(&visit.adapter(), &Adapter::scanReady, &scope,
                         [&](const ScanPtr &scan) { write(toCloud(*scan)); });

    if (visit.adapter().isLive() && !plan.duration)
        tell(Text::tr("Reading until Ctrl-C."));
    const Status read = visit.read(plan.duration, [&] { return !written; });
    visit.tellDamage();
    if (writer.count() == 0 && written)
        return fault(read ? Error{Text::tr("The source gave no points, so no file was written.")} : read.error());
    // What arrived before a link was lost is kept.
    if (written)
        written = writer.finish();
    if (!written)
        return fault(written.error());
    tell(Text::tr("Wrote %1 points to %2.").arg(writer.count()).arg(plan.path));
    return read ? Exit::Done : fault(read.error());
}

Exit runExport(const Arguments &arguments)
{
    const auto plan = planExport(arguments);
    if (!plan)
        return misuse(plan.error());
    return Visit::to(arguments.source(0), [&](Visit &visit) { return exportPoints(visit, *plan); });
}

} // namespace

Command exportCommand()
{
    const QCommandLineOption output({u"o"_s, u"output"_s},
                                    Text::tr("The file to write. Its extension, .csv or .ply, gives the format."),
                                    u"OUT"_s);
    const QCommandLineOption voxel(
        u"voxel"_s, Text::tr("Keep one point in each cube with an edge of so many metres."), u"M"_s);
    const QCommandLineOption frame(
        u"frame"_s,
        Text::tr("Take the points as being in the world or the sensor frame, whatever the device says."),
        u"FRAME"_s, u"auto"_s);
    return {u"export"_s,
            {u"SOURCE -o OUT [--duration S] [--voxel M] [--frame auto|world|sensor]"_s},
            Text::tr("Write every valid point to a file."),
            {{output, durationOption(), voxel, frame, protocolOption()}},
            runExport};
}

} // namespace lidarscope::cli
