#pragma once

#include <QColor>

#include <array>

class QPalette;

namespace lidarscope {

/// What a text or an icon means. Unlike a colour, it can be kept across a change of theme.
enum class Tone { Text, Muted, Accent, Good, Warning, Failure };
inline constexpr std::array allTones{Tone::Text, Tone::Muted,   Tone::Accent,
                                     Tone::Good, Tone::Warning, Tone::Failure};

struct Colours
{
    QColor window;
    QColor raised;
    QColor field;
    /// Behind scans, clouds and plots.
    QColor canvas;
    QColor border;
    QColor grid;
    /// Of what is drawn over a cloud, so it must stand out from the darkest points as from the canvas.
    QColor overlay;
    QColor text;
    QColor muted;
    QColor disabled;
    QColor accent;
    QColor selection;
    QColor good;
    QColor warning;
    QColor failure;

    QColor operator[](Tone tone) const
    {
        return std::array{text, muted, accent, good, warning, failure}.at(static_cast<std::size_t>(tone));
    }
};

inline constexpr Colours darkColours{
    .window{0x1b, 0x21, 0x29},
    .raised{0x27, 0x2f, 0x3a},
    .field{0x14, 0x19, 0x20},
    .canvas{0x0d, 0x11, 0x17},
    .border{0x37, 0x42, 0x50},
    .grid{0x24, 0x2d, 0x38},
    .overlay{0xe4, 0xe9, 0xef},
    .text{0xe4, 0xe9, 0xef},
    .muted{0x98, 0xa5, 0xb4},
    .disabled{0x73, 0x7f, 0x8d},
    .accent{0x38, 0xbd, 0xd8},
    .selection{0x1c, 0x5f, 0x73},
    .good{0x56, 0xd3, 0x8c},
    .warning{0xff, 0xc8, 0x57},
    .failure{0xff, 0x7b, 0x72},
};

/// For sunlight: every tone has a contrast of at least 7 to 1 on every ground.
inline constexpr Colours lightColours{
    .window{0xf3, 0xf5, 0xf8},
    .raised{0xff, 0xff, 0xff},
    .field{0xff, 0xff, 0xff},
    .canvas{0xff, 0xff, 0xff},
    .border{0x9a, 0xa5, 0xb2},
    .grid{0xd5, 0xdb, 0xe2},
    .overlay{0xff, 0x2d, 0x95},
    .text{0x0b, 0x10, 0x16},
    .muted{0x41, 0x4c, 0x59},
    .disabled{0x7c, 0x86, 0x92},
    .accent{0x00, 0x54, 0x78},
    .selection{0xa4, 0xd6, 0xee},
    .good{0x06, 0x5c, 0x2c},
    .warning{0x7a, 0x42, 0x00},
    .failure{0xa0, 0x10, 0x14},
};

/// Ask when painting, or again on QEvent::PaletteChange, since the theme can change at any time.
const Colours &coloursOf(const QPalette &palette);

} // namespace lidarscope
