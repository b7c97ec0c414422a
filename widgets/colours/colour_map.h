#pragma once

#include <QColor>

#include <array>

namespace lidarscope {

using ColourStops = std::array<QRgb, 6>;

/// Blue through green and yellow to red, and bright enough throughout to stand out on black.
inline constexpr ColourStops colourStops{0xff4a5fe0, 0xff2fb0e8, 0xff35dba0, 0xffc4e84a, 0xffffa838, 0xfff5493d};
/// The same hues, deep enough to stand out on white.
inline constexpr ColourStops deepColourStops{0xff2a2fb8, 0xff0b78c4, 0xff0a9468,
                                             0xff7f9400, 0xffd96c00, 0xffc4121c};

inline const ColourStops &colourStopsOn(const QColor &background)
{
    return background.lightness() < 128 ? colourStops : deepColourStops;
}

/// The stops blended into so many steps.
template <std::size_t Count>
constexpr std::array<QRgb, Count> blendStops(const ColourStops &stops)
{
    constexpr int last = Count - 1;
    std::array<QRgb, Count> steps{};
    for (std::size_t step = 0; step < Count; ++step) {
        const std::size_t scaled = step * (stops.size() - 1);
        const std::size_t stop = std::min(scaled / last, stops.size() - 2);
        const auto weight = static_cast<int>(scaled - stop * last);
        const auto blend = [&](int (*channel)(QRgb)) {
            return (channel(stops[stop]) * (last - weight) + channel(stops[stop + 1]) * weight) / last;
        };
        steps[step] = qRgb(blend(qRed), blend(qGreen), blend(qBlue));
    }
    return steps;
}

inline constexpr std::array<QRgb, 256> colourMap = blendStops<256>(colourStops);

} // namespace lidarscope
