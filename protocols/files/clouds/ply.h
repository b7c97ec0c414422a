#pragma once

#include "protocols/files/clouds/cloud_reader.h"
#include "protocols/files/clouds/cloud_writer.h"

namespace lidarscope {

/// Binary, little-endian.
extern const CloudFormat plyFormat;

/// ASCII, or binary in either byte order. Only the vertices are read.
OpenedCloud openPly(OpenFile file);

} // namespace lidarscope
