#pragma once

#include "protocols/core/device_status.h"

#include <QColor>
#include <QIcon>

namespace lidarscope {

namespace colours {
inline constexpr QColor window{0x1b, 0x21, 0x29};
inline constexpr QColor raised{0x27, 0x2f, 0x3a};
inline constexpr QColor field{0x14, 0x19, 0x20};
/// Behind scans and clouds.
inline constexpr QColor canvas{0x0d, 0x11, 0x17};
inline constexpr QColor border{0x37, 0x42, 0x50};
inline constexpr QColor grid{0x24, 0x2d, 0x38};
inline constexpr QColor text{0xe4, 0xe9, 0xef};
inline constexpr QColor muted{0x98, 0xa5, 0xb4};
inline constexpr QColor disabled{0x62, 0x6d, 0x7a};
inline constexpr QColor accent{0x38, 0xbd, 0xd8};
inline constexpr QColor selection{0x1c, 0x5f, 0x73};
inline constexpr QColor good{0x56, 0xd3, 0x8c};
inline constexpr QColor warning{0xff, 0xc8, 0x57};
inline constexpr QColor failure{0xff, 0x7b, 0x72};
} // namespace colours

/// Sets the style and palette of the whole application.
void applyTheme();

/// One of resources/icons, by its name, drawn in `colour`.
QIcon icon(const char *name, const QColor &colour = colours::text);
QIcon applicationIcon();

/// A colour never stands alone: each has a shape of its own beside it.
struct Signal
{
    const char *iconName;
    QColor colour;

    QIcon toIcon() const { return icon(iconName, colour); }
};
Signal signalFor(Severity severity);
Signal signalFor(DeviceState state);
inline constexpr Signal successSignal{"good", colours::good};

QFont fixedFont();

} // namespace lidarscope
