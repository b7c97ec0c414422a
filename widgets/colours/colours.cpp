#include "widgets/colours/colours.h"

#include <QPalette>

namespace lidarscope {

const Colours &coloursOf(const QPalette &palette)
{
    // Style sheets recolour the text and the ground of single widgets, but never this role.
    return palette.color(QPalette::ToolTipBase).lightnessF() < 0.5F ? darkColours : lightColours;
}

} // namespace lidarscope
