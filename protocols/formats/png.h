#pragma once

#include "protocols/core/measurements.h"

namespace lidarscope {

/// Grey, with 8 or 16 bits as the image has. Qt's own writer would tie this library to Qt GUI.
QByteArray encodePng(const Image &image);

} // namespace lidarscope
