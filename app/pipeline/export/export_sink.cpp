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
    : m_placement(plan.placement), m_scansAreThePoints(!views.cloud)
{
    if (auto output = ExportOutput::create(plan.path))
        m_output = std::move(*output);
    else
        m_status = failure(output.error());
    if (plan.voxelSize)
        m_filter.emplace(*plan.voxelSize);
}

void ExportSink::attach(const Adapter &adapter)
{
    const QObject *context = &m_connections;
    QObject::connect(&adapter, &Adapter::cloudReady, context, [this](const CloudPtr &cloud) { addCloud(cloud); });
    QObject::connect(&adapter, &Adapter::scanReady, context, [this](const ScanPtr &scan) { addScan(scan); });
    QObject::connect(&adapter, &Adapter::poseReady, context, [this](const Pose &pose) { addPose(pose); });
    QObject::connect(&adapter, &Adapter::imageReady, context, [this](const ImagePtr &image) { addImage(image); });
}

void ExportSink::addCloud(const CloudPtr &cloud)
{
    if (!m_status)
        return;
    const CloudPtr placed = placeInWorld(cloud, m_placement);
    m_status = m_filter ? addThinned(*placed) : m_output->addCloud(*placed);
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

Result<QString> ExportSink::finish()
{
    return m_status.and_then([this] { return m_output->finish(); });
}

int percentRead(const Adapter &adapter)
{
    const DeviceStatus &status = adapter.status();
    if (status.progress && status.progress->percent)
        return *status.progress->percent;
    const quint64 size = std::max<qint64>(QFileInfo(adapter.source().location).size(), 1);
    return static_cast<int>(std::min<quint64>(100 * status.received.bytes / size, 100));
}

} // namespace lidarscope
