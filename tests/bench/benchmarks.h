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
    /// Says which target it has missed, of those that the ratio does not express.
    QString missed;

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
    /// The least ratio that passes, or 0 if there is no target.
    double target = 0;
};

inline constexpr Benchmark benchmarks[] = {
    {"decode-slambox-zlib"_L1, decodeSlamboxZlib, 0.7},
    {"decode-slambox"_L1, decodeSlambox, 0.25},
    {"decode-feima"_L1, decodeFeima, 0.25},
    {"decode-rplidar-standard"_L1, decodeRplidarStandard, 0.3},
    {"decode-rplidar-express"_L1, decodeRplidarExpress, 0.8},
    {"decode-rplidar-dense"_L1, decodeRplidarDense, 0.8},
    {"multisense-stream"_L1, multisenseStream, 1},
    {"multisense-stream-small-buffer"_L1, multisenseStreamSmallBuffer},
    {"inspector-type-filter"_L1, inspectorTypeFilter},
    {"inspector-field-filter"_L1, inspectorFieldFilter},
    {"inspector-scroll"_L1, inspectorScroll, 0.5},
    {"noise"_L1, noiseGrowth, 0.5},
    {"render-software"_L1, renderSoftware, 20},
    {"render-qt3d"_L1, renderQt3d, 0.7},
    {"render-portable"_L1, renderPortable},
    {"render-scaling"_L1, renderScaling, 0.8},
    {"orbit"_L1, orbit},
    {"orbit-rest"_L1, orbitRest, 1},
    {"open"_L1, openFile, 1.0 / 3},
    {"open-scaling"_L1, openScaling, 0.8},
    {"live"_L1, live, 1},
    {"start"_L1, start, 1},
    {"map-memory"_L1, mapMemory, 1},
    {"map-growth"_L1, mapGrowth, 0.95},
    {"idle"_L1, idle, 1},
    {"kill-loss"_L1, killLoss, 1},
};

} // namespace lidarscope::bench
