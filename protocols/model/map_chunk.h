#pragma once

#include "protocols/model/measurements.h"

#include <bit>

namespace lidarscope {

/// A distance from the sensor in one byte: 16 steps for each doubling, from 6 cm to 4 km.
enum class RangeCode : quint8 {};

/// The code is the exponent and the first three bits of the squared distance, less this.
inline constexpr int firstRangeCode = std::bit_cast<qint32>(1.0F / 256) >> 20;

inline RangeCode rangeCodeOfSquare(float squareMetres)
{
    return static_cast<RangeCode>(
        std::clamp((std::bit_cast<qint32>(squareMetres) >> 20) - firstRangeCode, 0, 255));
}

inline float metresOf(RangeCode code)
{
    return std::sqrt(std::bit_cast<float>((static_cast<int>(code) + firstRangeCode) << 20));
}

/// For points with no colour of their own, which would otherwise be black.
inline constexpr Rgb standInColour{70, 140, 220};

struct MapPoint
{
    CloudPoint point;
    RangeCode range{};
    /// Seconds since the map began.
    float time = 0;
};

/// What is kept of each point besides its position.
struct ColumnSet
{
    bool intensity = false;
    bool colour = false;
    bool range = false;
    bool time = false;

    ColumnSet operator|(const ColumnSet &other) const
    {
        return {intensity || other.intensity, colour || other.colour, range || other.range, time || other.time};
    }
    bool operator==(const ColumnSet &) const = default;
};

/// Room for points, one array for each property, so that a renderer reads only what it needs. A point takes 12 to
/// 22 bytes. Absent columns are null.
struct MapColumns
{
    static constexpr std::size_t capacity = 1 << 16;
    using Colour = std::array<quint8, 3>;

    MapColumns(const ColumnSet &columns, float startSeconds, float tickSeconds);

    MapPoint at(std::size_t index) const
    {
        const Rgb own = colour ? Rgb{colour[index][0], colour[index][1], colour[index][2]} : standInColour;
        return {{x[index], y[index], z[index], intensity ? intensity[index] : 0, own},
                range ? range[index] : RangeCode{},
                ticks ? start + tick * static_cast<float>(ticks[index]) : 0};
    }

    std::unique_ptr<float[]> x;
    std::unique_ptr<float[]> y;
    std::unique_ptr<float[]> z;
    std::unique_ptr<float[]> intensity;
    std::unique_ptr<Colour[]> colour;
    std::unique_ptr<RangeCode[]> range;
    /// A point's time is `start` and so many times `tick`.
    std::unique_ptr<quint16[]> ticks;
    float start = 0;
    float tick = 1;
};

/// Points that a reader may keep. Their storage never moves and is only ever filled past `end`, so it can be read
/// while another thread appends.
struct MapChunk
{
    /// Each layer is an even sample of the map, and as large as all the layers before it.
    static constexpr int layers = 6;

    std::shared_ptr<const MapColumns> columns;
    std::size_t begin = 0;
    std::size_t end = 0;
    /// Of the offsets.
    Bounds bounds;
    int layer = 0;

    std::size_t count() const { return end - begin; }
    std::vector<CloudPoint> points() const;
};

using MapChunks = std::vector<MapChunk>;

std::size_t countPoints(const MapChunks &chunks);

} // namespace lidarscope
