#pragma once

#include "app/pipeline/export/outputs.h"
#include "protocols/base/voxel_filter.h"
#include "protocols/devices/common/device_kind.h"
#include "protocols/model/placement.h"

namespace lidarscope {

struct ExportPlan
{
    QString path;
    /// Keep one point in each cube with this edge, in metres.
    std::optional<double> voxelSize;
    Placement placement = Placement::Automatic;

    /// Fails if the name says no format, or is that of the file being read.
    Status check(const QString &sourcePath) const;
};

/// Writes measurements to a file, with the points where the 3D view shows them. Without `finish` no file appears.
class ExportSink
{
public:
    /// `views` tells whether the points come as clouds or as planar scans.
    ExportSink(const ExportPlan &plan, const ViewSet &views);

    /// Takes all that `adapter` reports from now on.
    void attach(const Adapter &adapter);
    void addCloud(const CloudPtr &cloud);
    void addScan(const ScanPtr &scan);
    void addPose(const Pose &pose);
    void addImage(const ImagePtr &image);

    /// The first failure, after which nothing more is written.
    const Status &status() const { return m_status; }
    /// Says what was written.
    Result<QString> finish();

private:
    Status addThinned(CloudFrame cloud);

    std::unique_ptr<ExportOutput> m_output;
    Status m_status;
    Placement m_placement;
    bool m_scansAreThePoints;
    std::optional<VoxelFilter> m_filter;
    QObject m_connections;
};

/// How far an adapter has got through its file.
int percentRead(const Adapter &adapter);

} // namespace lidarscope
