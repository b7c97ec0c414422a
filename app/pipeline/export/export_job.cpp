#include "app/pipeline/export/export_job.h"

#include "app/pipeline/open_source.h"
#include "app/pipeline/pipeline.h"
#include "protocols/base/files.h"

namespace lidarscope {
namespace {

bool isCancelled()
{
    return QThread::currentThread()->isInterruptionRequested();
}

Result<Outcome> conclude(ExportSink &sink, const QString &remark)
{
    if (isCancelled())
        return Outcome{ExportJob::tr("The export was cancelled, and no file was written."), false};
    return sink.finish().map(
        [&](const QString &summary) { return Outcome{remark.isEmpty() ? summary : summary + u' ' + remark}; });
}

} // namespace

ExportJob::ExportJob(const Source &file, const ExportPlan &plan)
{
    start([this, file, plan] { return exportFile(file, plan); });
}

ExportJob::ExportJob(const ShownData &shown, const ExportPlan &plan)
{
    start([this, shown, plan] { return exportShown(shown, plan); });
}

ExportJob::~ExportJob()
{
    cancel();
    m_thread->wait();
}

void ExportJob::start(std::function<Result<Outcome>()> work)
{
    m_thread.reset(QThread::create([this, work = std::move(work)] { m_result = work(); }));
    m_thread->setObjectName(u"export"_s);
    connect(m_thread.get(), &QThread::finished, this, &ExportJob::finished);
    m_thread->start();
}

void ExportJob::report(int percent)
{
    // Queued, so that the caller has connected by then.
    if (std::exchange(m_percent, percent) != percent)
        QMetaObject::invokeMethod(this, [this, percent] { emit progressed(percent); });
}

Result<Outcome> ExportJob::exportFile(const Source &file, const ExportPlan &plan)
{
    if (const Status valid = plan.check(file.location); !valid)
        return failure(valid.error());
    if (QFile::exists(file.location) && !isPlainFileOrFolder(file.location))
        return failure(tr("%1 is not a plain file, so it cannot be read again.").arg(file.location));
    const auto opened = openSource(file);
    if (!opened)
        return failure(opened.error());
    MeasurementSource &source = **opened;
    ExportSink sink(plan, source.views());
    if (!sink.status())
        return failure(sink.status().error());
    Pipeline pipeline(source, sink, plan.placement);
    const Status read = readToEnd(source, [&] {
        report(source.percentRead());
        return sink.hasFailed() || isCancelled();
    });
    pipeline.drain();
    if (!read)
        return failure(read.error());
    const quint64 damaged = source.status().received.damagedPackets;
    return conclude(sink, damaged > 0 ? tr("Damaged packets left out: %1.").arg(damaged) : QString());
}

Result<Outcome> ExportJob::exportShown(const ShownData &shown, const ExportPlan &plan)
{
    ExportSink sink(plan, shown.views);
    const MapSnapshot &map = shown.map;
    const Timestamp time = now();
    if (map.pose)
        sink.addPose({.time = time, .transform = *map.pose});
    const MapChunks chunks = map.everything();
    for (std::size_t index = 0; index < chunks.size() && !isCancelled(); ++index) {
        sink.addCloud(
            std::make_shared<CloudFrame>(CloudFrame{.time = time,
                                                    .origin = map.origin,
                                                    .points = chunks[index].points(),
                                                    .attributes = {map.columns.intensity, map.columns.colour}}));
        report(static_cast<int>(100 * (index + 1) / chunks.size()));
    }
    if (shown.scan)
        sink.addScan(shown.scan);
    for (const ImagePtr &image : shown.images)
        sink.addImage(image);

    if (exportFormatFor(plan.path).value_or(ExportFormat()).content == ExportFormat::Content::Images)
        return conclude(sink, {});
    const QString extent =
        shown.views.cloud
            ? tr("This is the map on show, thinned to one point in each cube of %1 cm.").arg(map.voxelSize * 100)
            : tr("This is the latest scan only.");
    return conclude(sink, extent + u' ' + tr("For every point, record the device and export the recording."));
}

} // namespace lidarscope
