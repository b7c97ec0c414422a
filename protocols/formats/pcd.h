#pragma once

#include "protocols/formats/cloud_reader.h"
#include "protocols/formats/cloud_writer.h"

namespace lidarscope {

/// Binary.
extern const CloudFormat pcdFormat;

/// ASCII, binary or compressed.
OpenedCloud openPcd(OpenFile file);

} // namespace lidarscope
