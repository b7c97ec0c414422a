#pragma once

#include "widgets/cloud/software/pixel_words.h"

namespace lidarscope {

/// Shades row `y` of a picture by the depths of all its pixels. No branch depends on a pixel, so that the loop
/// becomes vector code.
template <typename Word>
void shadeRow(const RenderScene &scene, const Word *words, int y, QRgb *__restrict colours)
{
    const Projection &view = scene.projection;
    const int width = view.size.width();
    const int radius = scene.pointSize;
    const Word *row = words + y * width;
    const Word *above = words + std::max(y - radius, 0) * width;
    const Word *below = words + std::min(y + radius, view.size.height() - 1) * width;
    const float halfLead = halfShadeLead * static_cast<float>(radius) * view.pixelDepth;
    const float nearHalfLead = halfLead * view.nearDivisor * ProjectedBlock::deepest;
    const float halfLeadGrowth = halfLead * view.divisorSpan;

    for (int x = radius; x < width - radius; ++x) {
        const int depth = depthOf(row[x]);
        const auto leadOf = [depth](Word neighbour) { return std::max(depth - depthOf(neighbour), 0); };
        const int leads = leadOf(row[x - radius]) + leadOf(row[x + radius]) + leadOf(above[x]) + leadOf(below[x]);
        const auto lead = static_cast<float>(leads & -static_cast<int>(depth != emptyDepth));
        const float darkness = lead / (lead + nearHalfLead + halfLeadGrowth * static_cast<float>(depth));
        const auto light = static_cast<quint32>(256 - static_cast<int>(darkness * (256 * (1 - darkestShade))));
        const QRgb colour = colours[x];
        colours[x] =
            0xff000000 | ((colour & 0xff00ff) * light >> 8 & 0xff00ff) | ((colour & 0xff00) * light >> 8 & 0xff00);
    }
}

} // namespace lidarscope
