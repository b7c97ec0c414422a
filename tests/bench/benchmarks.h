#pragma once

#include "protocols/core/result.h"

namespace lidarscope::bench {

/// Value and baseline come from the same run. The higher their ratio, the better.
struct Measurement
{
    double value = 0;
    double baseline = 0;
    QString unit;
    /// The conditions of the run, for people.
    QString note;
};

Result<Measurement> decodeSlamboxZlib();
Result<Measurement> decodeSlambox();
Result<Measurement> decodeFeima();
Result<Measurement> decodeRplidarStandard();
Result<Measurement> decodeRplidarExpress();
Result<Measurement> decodeRplidarDense();
Result<Measurement> multisenseStream();
Result<Measurement> multisenseStreamSmallBuffer();
Result<Measurement> inspectorTypeFilter();
Result<Measurement> inspectorFieldFilter();
Result<Measurement> inspectorScroll();

struct Benchmark
{
    QLatin1StringView name;
    Result<Measurement> (*run)();
};

inline constexpr Benchmark benchmarks[] = {
    {"decode-slambox-zlib"_L1, decodeSlamboxZlib},
    {"decode-slambox"_L1, decodeSlambox},
    {"decode-feima"_L1, decodeFeima},
    {"decode-rplidar-standard"_L1, decodeRplidarStandard},
    {"decode-rplidar-express"_L1, decodeRplidarExpress},
    {"decode-rplidar-dense"_L1, decodeRplidarDense},
    {"multisense-stream"_L1, multisenseStream},
    {"multisense-stream-small-buffer"_L1, multisenseStreamSmallBuffer},
    {"inspector-type-filter"_L1, inspectorTypeFilter},
    {"inspector-field-filter"_L1, inspectorFieldFilter},
    {"inspector-scroll"_L1, inspectorScroll},
};

} // namespace lidarscope::bench
