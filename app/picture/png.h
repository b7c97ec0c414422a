#pragma once

#include "protocols/base/result.h"

class QImage;

namespace lidarscope {

Result<QByteArray> encodePng(const QImage &picture);

} // namespace lidarscope
