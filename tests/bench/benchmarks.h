#pragma once

#include "protocols/base/result.h"

namespace lidarscope::bench {

/// Value and baseline come from the same run. The higher their ratio, the better.
struct Measurement
{
    double value = 0;
    double baseline = 0;
    QString unit;
    /// The conditions of the run, for people.
    QString note;
    /// For times and sizes. The ratio is then the baseline over the value.
    bool lessIsBetter = false;

    double ratio() const
    {
        const auto [above, below] = lessIsBetter ? std::pair(baseline, value) : std::pair(value, baseline);
        return below > 0 ? above / below : 0;
    }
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
Result<Measurement> noiseGrowth();
Result<Measurement> renderSoftware();
Result<Measurement> renderQt3d();
Result<Measurement> renderPortable();
Result<Measurement> renderScaling();
Result<Measurement> orbit();
Result<Measurement> orbitRest();
Result<Measurement> openFile();
Result<Measurement> openScaling();
Result<Measurement> live();
Result<Measurement> start();
Result<Measurement> mapMemory();
Result<Measurement> mapGrowth();
Result<Measurement> idle();
Result<Measurement> killLoss();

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
    {"noise"_L1, noiseGrowth},
    {"render-software"_L1, renderSoftware},
    {"render-qt3d"_L1, renderQt3d},
    {"render-portable"_L1, renderPortable},
    {"render-scaling"_L1, renderScaling},
    {"orbit"_L1, orbit},
    {"orbit-rest"_L1, orbitRest},
    {"open"_L1, openFile},
    {"open-scaling"_L1, openScaling},
    {"live"_L1, live},
    {"start"_L1, start},
    {"map-memory"_L1, mapMemory},
    {"map-growth"_L1, mapGrowth},
    {"idle"_L1, idle},
    {"kill-loss"_L1, killLoss},
};

} // namespace lidarscope::bench
