#pragma once

#include "protocols/formats/cloud_writer.h"

namespace lidarscope {

/// A header, then x,y,z in metres to a micrometre, and intensity and colour where the cloud has them.
extern const CloudFormat csvFormat;

} // namespace lidarscope
