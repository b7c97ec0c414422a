#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <numbers>

// Qt's vector types hold floats, which lose millimetres at survey coordinates.
namespace lidarscope {

inline constexpr double pi = std::numbers::pi;

constexpr double radians(double degrees)
{
    return degrees * pi / 180;
}

constexpr double degrees(double radians)
{
    return radians * 180 / pi;
}

struct Vec3
{
    double x = 0;
    double y = 0;
    double z = 0;

    constexpr Vec3 operator+(const Vec3 &other) const { return {x + other.x, y + other.y, z + other.z}; }
    constexpr Vec3 operator-(const Vec3 &other) const { return {x - other.x, y - other.y, z - other.z}; }
    constexpr Vec3 operator*(double factor) const { return {x * factor, y * factor, z * factor}; }
    constexpr double dot(const Vec3 &other) const { return x * other.x + y * other.y + z * other.z; }
    constexpr Vec3 cross(const Vec3 &other) const
    {
        return {y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x};
    }
    double length() const { return std::sqrt(dot(*this)); }
    /// The size of the largest coordinate.
    double reach() const { return std::max({std::abs(x), std::abs(y), std::abs(z)}); }
    bool operator==(const Vec3 &) const = default;
};

struct Quaternion
{
    double x = 0;
    double y = 0;
    double z = 0;
    double w = 1;

    static Quaternion about(const Vec3 &unitAxis, double angle);
    static Quaternion fromYaw(double yaw) { return about({0, 0, 1}, yaw); }
    /// From a row-major rotation matrix.
    static Quaternion fromMatrix(const std::array<double, 9> &m);

    Quaternion operator*(const Quaternion &other) const;
    Quaternion inverse() const { return {-x, -y, -z, w}; }
    /// No rotation if this one is zero or not finite, as devices report before they have initialised.
    Quaternion normalised() const;
    double yaw() const;

    Vec3 rotate(const Vec3 &vector) const
    {
        const Vec3 axis{x, y, z};
        const Vec3 twice = axis.cross(vector) * 2;
        return vector + twice * w + axis.cross(twice);
    }
};

/// A rigid motion: rotation, then translation.
struct Transform
{
    Vec3 position;
    Quaternion orientation;

    Vec3 apply(const Vec3 &point) const { return position + orientation.rotate(point); }
    Transform operator*(const Transform &inner) const
    {
        return {apply(inner.position), orientation * inner.orientation};
    }
    Transform inverse() const { return {orientation.inverse().rotate(position) * -1, orientation.inverse()}; }
};

Transform interpolate(const Transform &from, const Transform &to, double fraction);

struct Bounds
{
    static constexpr double endless = std::numeric_limits<double>::infinity();

    Vec3 min{endless, endless, endless};
    Vec3 max{-endless, -endless, -endless};

    bool isEmpty() const { return min.x > max.x; }
    Vec3 centre() const { return (min + max) * 0.5; }
    Vec3 size() const { return max - min; }
    /// One of the eight corners: the bits of `index` choose the high side of x, y and z.
    Vec3 corner(int index) const
    {
        return {(index & 1) ? max.x : min.x, (index & 2) ? max.y : min.y, (index & 4) ? max.z : min.z};
    }
    void include(const Vec3 &point)
    {
        min = {std::min(min.x, point.x), std::min(min.y, point.y), std::min(min.z, point.z)};
        max = {std::max(max.x, point.x), std::max(max.y, point.y), std::max(max.z, point.z)};
    }
};

/// The smallest of 1, 2, 5, 10, 20... (or a tenth of those, and so on) that is at least `value`.
double roundStepAbove(double value);

} // namespace lidarscope
