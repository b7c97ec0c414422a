#pragma once

#include "protocols/base/text.h"

namespace lidarscope {

/// The bytes as an unsigned and a signed integer and, where their number fits one, a float, in both byte orders.
/// Of more than eight, the first four are read.
QString readingOf(QByteArrayView bytes);

} // namespace lidarscope
