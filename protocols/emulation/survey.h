#pragma once

#include "protocols/core/emulator.h"
#include "protocols/core/measurements.h"

namespace lidarscope {

struct SurveyScan
{
    /// Seconds from the first scan.
    double time = 0;
    /// In the sensor's frame, with its pose.
    CloudPtr cloud;
    Transform pose;
};

/// The endless run of scans that an emulated 3D scanner sends, ten a second.
class Survey
{
public:
    static constexpr std::chrono::milliseconds interval{100};

    Survey() = default;
    virtual ~Survey() = default;
    Q_DISABLE_COPY_MOVE(Survey)

    /// Recorded scans come whole, whatever `rays` asks for.
    virtual Result<SurveyScan> next(int rays) = 0;
    virtual void rewind() = 0;
};

/// A walk through the generated building, or the KITTI folder or cloud file at `dataPath` over and over.
Result<std::unique_ptr<Survey>> makeSurvey(const QString &dataPath);

} // namespace lidarscope
