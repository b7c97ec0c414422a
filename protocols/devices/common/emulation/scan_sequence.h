#pragma once

#include "protocols/devices/common/emulator.h"
#include "protocols/model/measurements.h"

namespace lidarscope {

struct TimedScan
{
    /// Seconds from the first scan.
    double time = 0;
    /// In the sensor's frame, with its pose.
    CloudPtr cloud;
    Transform pose;
};

/// The endless run of scans that an emulated 3D scanner sends, ten a second.
class ScanSequence
{
public:
    static constexpr std::chrono::milliseconds interval{100};

    ScanSequence() = default;
    virtual ~ScanSequence() = default;
    Q_DISABLE_COPY_MOVE(ScanSequence)

    /// Recorded scans come whole, whatever `rays` asks for.
    virtual Result<TimedScan> next(int rays) = 0;
    virtual void rewind() = 0;
};

/// A walk through the generated building, or the KITTI folder or cloud file at `dataPath` over and over.
Result<std::unique_ptr<ScanSequence>> makeScanSequence(const QString &dataPath);

} // namespace lidarscope
