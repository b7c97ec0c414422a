#pragma once

#include "protocols/files/clouds/cloud_reader.h"
#include "protocols/files/clouds/cloud_writer.h"

namespace lidarscope {

/// Binary.
extern const CloudFormat pcdFormat;

/// ASCII, binary or compressed.
OpenedCloud openPcd(OpenFile file);

} // namespace lidarscope
