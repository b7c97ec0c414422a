#pragma once

#include "protocols/model/point_records.h"

namespace lidarscope {

/// Appends the usable points of `records`, which lie `offset` bytes into their packet, and notes where each is.
void appendWithOffsets(const PointRecords &layout, QByteArrayView records, qsizetype offset, CloudFrame &cloud);

PointOrigin originOf(const CloudFrame &cloud, std::size_t point);

} // namespace lidarscope
