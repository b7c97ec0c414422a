#pragma once

#include "protocols/model/source.h"

namespace lidarscope {

/// "RPLIDAR", or the name of a file.
QString sourceName(const Source &source);
/// Short enough for a tab, and different for each source that can be open at once.
QString sourceTitle(const Source &source);

} // namespace lidarscope
