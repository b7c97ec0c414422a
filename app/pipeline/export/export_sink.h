#pragma once

#include "app/pipeline/export/outputs.h"
#include "app/pipeline/sink.h"
#include "protocols/base/voxel_filter.h"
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

/// Writes measurements to a file. Without `finish` no file appears.
class ExportSink : public Sink
{
public:
    /// `views` tells whether the points come as clouds or as planar scans.
    ExportSink(const ExportPlan &plan, const ViewSet &views);

    void addCloud(const CloudPtr &cloud) override;
    void addScan(const ScanPtr &scan) override;
    void addPose(const Pose &pose) override;
    void addImage(const ImagePtr &image) override;
    void addGap(quint64 items) override { m_dropped += items; }
    void flush() override;

    /// How many measurements of a live device are missing, because the disk was too slow.
    quint64 dropped() const { return m_dropped; }
    /// The first failure, after which nothing more is written.
    const Status &status() const { return m_status; }
    /// Says what was written.
    Result<QString> finish();

private:
    Status addThinned(CloudFrame cloud);

    std::unique_ptr<ExportOutput> m_output;
    Status m_status;
    bool m_scansAreThePoints;
    std::optional<VoxelFilter> m_filter;
    quint64 m_dropped = 0;
};

} // namespace lidarscope
