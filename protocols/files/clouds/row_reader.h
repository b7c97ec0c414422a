#pragma once

#include "protocols/files/clouds/line_reader.h"
#include "protocols/files/clouds/point_columns.h"

namespace lidarscope {

/// Points as text, one to a line.
struct RowFormat
{
    enum class Extent : quint8 {
        /// Every line is a point.
        WholeFile,
        /// `points` lines, and nothing should follow.
        Counted,
        /// `points` lines, and then something else.
        CountedPart,
        /// A line with one number tells how many points follow, any number of times.
        CountedRuns,
    };

    PointColumns columns;
    std::size_t width = 3;
    char separator = ' ';
    double colourScale = 1;
    bool takesDecimalComma = true;
    Extent extent = Extent::WholeFile;
    quint64 points = 0;
    /// The names of the columns, which come again where files were joined.
    QByteArray heading;

    /// For the ASCII forms of PCD and PLY.
    static RowFormat declared(const QList<PointField> &fields, const PointColumns &columns, Extent extent,
                              quint64 points);
};

bool isComment(const QByteArray &line);
/// Reads from where `lines` stands, unless the file is too short for the points that are claimed.
OpenedCloud openRows(LineReader lines, const RowFormat &format);

} // namespace lidarscope
