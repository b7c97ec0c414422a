#pragma once

#include "protocols/formats/cloud_writer.h"

namespace lidarscope {

/// Binary, little-endian.
extern const CloudFormat plyFormat;

} // namespace lidarscope
