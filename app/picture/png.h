#pragma once

#include "protocols/core/result.h"

class QImage;

namespace lidarscope {

Result<QByteArray> encodePng(const QImage &picture);

} // namespace lidarscope
