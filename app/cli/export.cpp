#include "app/cli/commands.h"
#include "app/cli/device_run.h"
#include "app/pipeline/export/export_sink.h"
#include "app/pipeline/pipeline.h"
#include "protocols/base/files.h"

#include <QElapsedTimer>

namespace lidarscope::cli {
namespace {

Result<ExportPlan> planExport(const Arguments &arguments)
{
    if (!arguments.has(u"output"_s))
        return failure(Text::tr("Name the file to write with -o."));
    const auto voxelSize = arguments.number(u"voxel"_s, 0.0001, 1000);
    if (!voxelSize)
        return failure(voxelSize.error());
    const qsizetype frame = QStringList{u"auto"_s, u"world"_s, u"sensor"_s}.indexOf(arguments.value(u"frame"_s));
    if (frame < 0)
        return failure(Text::tr("--frame takes auto, world or sensor."));
    const ExportPlan plan{arguments.value(u"output"_s), *voxelSize, static_cast<Placement>(frame)};
    return plan.check(arguments.words().first()).map([&] { return plan; });
}

Exit exportRun(DeviceRun &run, const ExportPlan &plan, std::optional<double> duration)
{
    const MeasurementSource &source = run.source();
    ExportSink sink(plan, source.views());
    if (!sink.status())
        return fault(sink.status().error());
    if (source.isLive() && exportFormatFor(plan.path)->content == ExportFormat::Content::Images)
        run.adapter().wantImages();
    Pipeline pipeline(source, sink, plan.placement);

    const bool isPlainFile = !source.isLive() && isPlainFileOrFolder(source.source().location);
    if (source.isLive() && !duration)
        tell(Text::tr("Reading until Ctrl-C."));
    QElapsedTimer sinceTold;
    sinceTold.start();
    const Status read = run.read(duration, [&] {
        if (isPlainFile && sinceTold.hasExpired(2000)) {
            sinceTold.start();
            tell(Text::tr("Exported %1%.").arg(source.percentRead()));
        }
        return sink.hasFailed();
    });
    run.stop();
    pipeline.drain();
    run.tellDamage();
    // Part of a file would pass for all of it, but what a device sent before it was lost or stopped is kept.
    if (isPlainFile && InterruptWatcher::wasInterrupted())
        return fault({Text::tr("The export was cancelled, and no file was written.")});
    if (isPlainFile && !read)
        return fault(read.error());
    const auto summary = sink.finish();
    if (!summary)
        return fault(read || !sink.status() ? summary.error() : read.error());
    tell(*summary);
    if (sink.dropped() > 0)
        return fault({Text::tr("Measurements left out, as the disk was too slow: %1.").arg(sink.dropped())});
    return read ? Exit::Done : fault(read.error());
}

Exit runExport(const Arguments &arguments)
{
    const auto plan = planExport(arguments);
    if (!plan)
        return misuse(plan.error());
    const auto duration = durationOf(arguments);
    if (!duration)
        return misuse(duration.error());
    return DeviceRun::with(arguments.source(0), [&](DeviceRun &run) { return exportRun(run, *plan, *duration); });
}

} // namespace

Command exportCommand()
{
    const QCommandLineOption output(
        {u"o"_s, u"output"_s},
        Text::tr("The file to write. Its extension gives the format: .ply, .pcd, .las or .csv for points, .tum "
                 "for the trajectory, .png for images, .mcap for all."),
        u"OUT"_s);
    const QCommandLineOption voxel(
        u"voxel"_s, Text::tr("Keep one point in each cube with an edge of so many metres."), u"M"_s);
    const QCommandLineOption frame(
        u"frame"_s,
        Text::tr("Take the points as being in the world or the sensor frame, whatever the device says."),
        u"FRAME"_s, u"auto"_s);
    return {u"export"_s,
            {u"SOURCE -o OUT [--duration S] [--voxel M] [--frame auto|world|sensor]"_s},
            Text::tr("Write the points, trajectory or images to a file."),
            {{output, durationOption(), voxel, frame, protocolOption()}},
            runExport};
}

} // namespace lidarscope::cli
