#pragma once

#include "protocols/files/clouds/cloud_reader.h"
#include "protocols/files/clouds/cloud_writer.h"

namespace lidarscope {

/// A header, then x,y,z in metres to a micrometre, and intensity and colour where the cloud has them.
extern const CloudFormat csvFormat;

/// XYZ, PTS and CSV. The first lines tell the separator and the columns.
OpenedCloud openPointText(OpenFile file);

} // namespace lidarscope
