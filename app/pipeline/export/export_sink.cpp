#include "app/pipeline/export/export_sink.h"

#include <QFileInfo>

namespace lidarscope {

Status ExportPlan::check(const QString &sourcePath) const
{
    if (const auto format = exportFormatFor(path); !format)
        return failure(format.error());
    if (QFileInfo::exists(path) && QFileInfo(path) == QFileInfo(sourcePath))
        return failure(Text::tr("%1 is the source, and would be overwritten.").arg(path));
    return {};
}

ExportSink::ExportSink(const ExportPlan &plan, const ViewSet &views)
    : Sink({.measurements = true}), m_scansAreThePoints(!views.cloud)
{
    if (auto output = ExportOutput::create(plan.path))
        m_output = std::move(*output);
    else
        m_status = failure(output.error());
    if (plan.voxelSize)
        m_filter.emplace(*plan.voxelSize);
}

void ExportSink::addCloud(const CloudPtr &cloud)
{
    if (m_status)
        m_status = m_filter ? addThinned(*cloud) : m_output->addCloud(*cloud);
}

Status ExportSink::addThinned(CloudFrame cloud)
{
    constexpr qsizetype mostVoxels = 50'000'000;
    if (m_filter->size() > mostVoxels)
        return failure(Text::tr("More than %1 voxels are filled, which is the limit.").arg(mostVoxels), {},
                       Text::tr("Give a larger --voxel, or none."));
    std::erase_if(cloud.points,
                  [&](const CloudPoint &point) { return !m_filter->admits(cloud.origin + point.offset()); });
    return m_output->addCloud(cloud);
}

void ExportSink::addScan(const ScanPtr &scan)
{
    if (m_status)
        m_status = m_output->addScan(*scan);
    if (m_scansAreThePoints)
        addCloud(toCloud(*scan));
}

void ExportSink::addPose(const Pose &pose)
{
    if (m_status)
        m_status = m_output->addPose(pose);
}

void ExportSink::addImage(const ImagePtr &image)
{
    if (m_status)
        m_status = m_output->addImage(image);
}

void ExportSink::flush()
{
    if (!m_status)
        setFailed();
}

Result<QString> ExportSink::finish()
{
    return m_status.and_then([this] { return m_output->finish(); });
}

} // namespace lidarscope
