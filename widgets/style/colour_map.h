#pragma once

#include <QColor>

#include <array>

namespace lidarscope {

/// Blue through green and yellow to red, and bright enough throughout to stand out on the canvas.
inline constexpr std::array<QRgb, 6> colourStops{0xff4a5fe0, 0xff2fb0e8, 0xff35dba0,
                                                 0xffc4e84a, 0xffffa838, 0xfff5493d};

/// The stops blended into 256 steps.
inline constexpr std::array<QRgb, 256> colourMap = [] {
    std::array<QRgb, 256> steps{};
    for (std::size_t step = 0; step < steps.size(); ++step) {
        const std::size_t scaled = step * (colourStops.size() - 1);
        const std::size_t stop = std::min(scaled / 255, colourStops.size() - 2);
        const auto weight = static_cast<int>(scaled - stop * 255);
        const auto blend = [&](int (*channel)(QRgb)) {
            return (channel(colourStops[stop]) * (255 - weight) + channel(colourStops[stop + 1]) * weight) / 255;
        };
        steps[step] = qRgb(blend(qRed), blend(qGreen), blend(qBlue));
    }
    return steps;
}();

} // namespace lidarscope
