#pragma once

#include "protocols/base/result.h"
#include "protocols/model/point_records.h"

namespace lidarscope {

/// Which of a file's columns hold what.
struct PointColumns
{
    std::array<std::size_t, 3> position{0, 1, 2};
    /// Metres for each unit of x, y and z.
    std::array<double, 3> unit{1, 1, 1};
    std::optional<std::size_t> intensity;
    std::optional<std::array<std::size_t, 3>> colour;
    /// 0x00RRGGBB in one column.
    std::optional<std::size_t> packedColour;

    PointAttributes attributes() const { return {intensity.has_value(), colour || packedColour}; }

    /// How many of x, y and z are among `names`.
    static int axesAmong(const QStringList &names);
    /// Takes names in any order and case, with or without a unit. The error is a cause alone.
    static Result<PointColumns> named(const QStringList &names);
};

/// One value of each point, as the header of a PCD or PLY file declares it.
struct PointField
{
    QString name;
    qsizetype size = 0;
    /// Empty for one that can only be skipped.
    std::optional<ScalarType> type;
};

Result<PointColumns> columnsOf(const QList<PointField> &fields);
/// What brings colours of that type to the scale of 0 to 255.
double colourScaleOf(ScalarType type);

} // namespace lidarscope
