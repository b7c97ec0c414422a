#pragma once

#include <QtGlobal>

#include <limits>

namespace lidarscope {

enum class ColourBy : quint8 { Height, Intensity, Rgb, Range, Age };

/// Which points are shown.
struct TimeSpan
{
    enum class Kind : quint8 { Everything, LatestFrame, LastSeconds };

    Kind kind = Kind::Everything;
    int seconds = 0;
};

/// The heights between which points are shown.
struct Slice
{
    double bottom = -std::numeric_limits<float>::max();
    double top = std::numeric_limits<float>::max();

    Slice lowered(double by) const { return {bottom - by, top - by}; }
    bool holds(double height) const { return height >= bottom && height <= top; }
};

} // namespace lidarscope
