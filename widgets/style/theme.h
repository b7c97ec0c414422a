#pragma once

#include "widgets/colours/colours.h"
#include "widgets/style/icons.h"

class QLabel;

namespace lidarscope {

enum class Theme { System, Light, Dark };

/// Sets the style and palette of the whole application. It may be called again at any time.
void applyTheme(Theme theme);

void setTone(QLabel *label, Tone tone);

QFont fixedFont();

} // namespace lidarscope
