#pragma once

#include "protocols/files/clouds/cloud_reader.h"
#include "protocols/files/clouds/point_columns.h"

namespace lidarscope {

struct RecordFormat
{
    PointRecords records;
    /// A position is the stored one times `scale`, plus `offset`.
    Vec3 scale{1, 1, 1};
    Vec3 offset;
    double colourScale = 1;

    /// For fields that follow each other with no padding.
    static RecordFormat packed(const QList<PointField> &fields, const PointColumns &columns, ByteOrder order);
};

/// Gives the next `count` records.
using RecordSupply = std::function<Result<QByteArray>(qsizetype count)>;

std::unique_ptr<CloudReader> makeRecordReader(const RecordFormat &format, quint64 points, RecordSupply supply);
/// Reads from where `file` stands, unless it is too short for so many points.
OpenedCloud openRecords(OpenFile file, const RecordFormat &format, quint64 points);

} // namespace lidarscope
