#pragma once

#include "protocols/files/clouds/cloud_reader.h"
#include "protocols/files/clouds/cloud_writer.h"

namespace lidarscope {

inline constexpr quint16 fullLasHeader = 375;

struct LasPointFormat
{
    quint16 size;
    /// 0 where there is no colour.
    qsizetype colourAt;
};

inline constexpr std::array<LasPointFormat, 11> lasPointFormats{
    {{20, 0}, {28, 0}, {26, 20}, {34, 28}, {57, 0}, {63, 28}, {30, 0}, {36, 30}, {38, 30}, {59, 0}, {67, 30}}};

/// LAS 1.4 in steps of 0.1 mm, with point format 6, or 7 for colour.
extern const CloudFormat lasFormat;

/// LAS up to 1.4, with point formats 0 to 10.
OpenedCloud openLas(OpenFile file);

} // namespace lidarscope
