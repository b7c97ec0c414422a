#pragma once

#include "protocols/formats/cloud_reader.h"
#include "protocols/formats/cloud_writer.h"

namespace lidarscope {

/// LAS 1.4 in steps of 0.1 mm, with point format 6, or 7 for colour.
extern const CloudFormat lasFormat;

/// LAS up to 1.4, with point formats 0 to 10.
OpenedCloud openLas(OpenFile file);

} // namespace lidarscope
