#pragma once

#include "protocols/base/geometry.h"
#include "protocols/wire/packet.h"

#include <memory>
#include <optional>
#include <vector>

// What adapters report, whatever the device: SI units, right-handed, x forward, y left, z up.
namespace lidarscope {

/// Where a point came from.
struct PointOrigin
{
    PacketId packet{};
    /// Empty if the point has no bytes of its own there, as in compressed data.
    ByteRange bytes;
};

struct ScanSample
{
    /// Radians, counter-clockwise from x.
    float angle = 0;
    /// Metres. Zero where nothing was hit.
    float range = 0;
    float intensity = 0;
    PacketId packet{};
    /// Where it is in `packet`.
    ByteRange bytes;

    bool isReturn() const { return range > 0; }
    Vec3 position() const { return {range * std::cos(double{angle}), range * std::sin(double{angle}), 0}; }
};

/// One sweep of a planar scanner, in its own frame.
struct Scan2D
{
    Timestamp time;
    std::vector<ScanSample> samples;
    /// False for the part of a sweep at the start or end of a stream.
    bool complete = true;
};

/// The degrees between the beams of a planar laser that tells only their count, as GMapping's log reader infers
/// them.
inline double usualBeamStep(std::size_t beams)
{
    switch (beams) {
    case 540:
    case 541: return 0.5;
    case 682:
    case 683:
    case 769: return 360.0 / 1024;
    default: return 180.0 / static_cast<double>(std::max<std::size_t>(beams - beams % 2, 1));
    }
}

struct Pose
{
    Timestamp time;
    /// Seconds on the device's own clock.
    double deviceTime = 0;
    /// From the sensor's frame to the world's.
    Transform transform;
    /// Row-major, over x, y, z, roll, pitch, yaw.
    std::optional<std::array<float, 36>> covariance;
    PacketId packet{};
};

struct Rgb
{
    quint8 red = 0;
    quint8 green = 0;
    quint8 blue = 0;
    quint8 alpha = 255;

    bool operator==(const Rgb &) const = default;
};

/// Its position is an offset from the origin of whatever holds it, so that survey coordinates fit floats.
struct CloudPoint
{
    float x = 0;
    float y = 0;
    float z = 0;
    float intensity = 0;
    Rgb colour;

    Vec3 offset() const { return {x, y, z}; }
    void setOffset(const Vec3 &offset)
    {
        x = static_cast<float>(offset.x);
        y = static_cast<float>(offset.y);
        z = static_cast<float>(offset.z);
    }
};

struct PointAttributes
{
    bool intensity = false;
    bool colour = false;

    bool operator==(const PointAttributes &) const = default;
};

enum class ReferenceFrame : quint8 { World, Sensor };

/// One scan of a 3D sensor. Every point is finite.
struct CloudFrame
{
    /// The points from `firstPoint` up to the next piece came from `packet`.
    struct Piece
    {
        PacketId packet{};
        std::size_t firstPoint = 0;
        /// The bytes that each point takes there, or 0 if they are compressed.
        qsizetype pointSize = 0;
    };

    Timestamp time;
    Vec3 origin;
    std::vector<CloudPoint> points;
    PointAttributes attributes;
    ReferenceFrame frame = ReferenceFrame::World;
    /// Where the sensor was when it took the scan, if the device has told.
    std::optional<Transform> sensorPose;
    std::vector<Piece> pieces;
    /// Where each point starts in its packet, for the pieces that have a point size.
    std::vector<quint32> pointOffsets;
    /// False for a picture of the moment, such as a stereo frame, which replaces the last one and joins no map.
    bool accumulates = true;

    /// Appends a point, and moves the origin to the first one if floats could not hold its millimetres.
    void add(const Vec3 &position, float intensity = 0, Rgb colour = {})
    {
        if (points.empty())
            origin = originFor(position);
        CloudPoint &point = points.emplace_back(CloudPoint{.intensity = intensity, .colour = colour});
        point.setOffset(position - origin);
    }

    static Vec3 originFor(const Vec3 &position)
    {
        constexpr double floatsSuffice = 2048;
        if (position.length() < floatsSuffice)
            return {};
        return {std::round(position.x), std::round(position.y), std::round(position.z)};
    }
};

/// Points further out than this are no measurement, and would overflow a float.
inline constexpr double farthestCoordinate = 1e12;

inline bool isUsable(const Vec3 &point)
{
    return std::abs(point.x) < farthestCoordinate && std::abs(point.y) < farthestCoordinate &&
           std::abs(point.z) < farthestCoordinate;
}

struct Image
{
    enum class Format : quint8 {
        Grey8,
        /// Little-endian; 0 where there is no match.
        Disparity16,
    };

    Timestamp time;
    /// Tells the cameras of one device apart, as "left" does. Never translated.
    QString key;
    QString label;
    Format format = Format::Grey8;
    int width = 0;
    int height = 0;
    /// Row by row, with no padding.
    QByteArray pixels;
    /// A disparity in pixels is the stored value times this.
    double disparityScale = 1;
    /// The depth in metres is this over the stored value. 0 while the calibration is unknown.
    double depthNumerator = 0;
    PacketId packet{};
};

using ImagePtr = std::shared_ptr<const Image>;
using ScanPtr = std::shared_ptr<const Scan2D>;
using CloudPtr = std::shared_ptr<const CloudFrame>;

} // namespace lidarscope
