#pragma once

#include "app/pipeline/export/export_format.h"
#include "protocols/model/measurements.h"

namespace lidarscope {

/// Writes the measurements that its format can hold, and passes over the others.
class ExportOutput
{
public:
    /// Fails for a name that says no format, or a file that cannot be written.
    static Result<std::unique_ptr<ExportOutput>> create(const QString &path);

    ExportOutput() = default;
    virtual ~ExportOutput() = default;
    Q_DISABLE_COPY_MOVE(ExportOutput)

    virtual Status addCloud(const CloudFrame &) { return {}; }
    virtual Status addScan(const Scan2D &) { return {}; }
    virtual Status addPose(const Pose &) { return {}; }
    virtual Status addImage(const ImagePtr &) { return {}; }
    /// Makes the file appear and says what it holds. Fails, with no file, if there was nothing to write.
    virtual Result<QString> finish() = 0;
};

} // namespace lidarscope
