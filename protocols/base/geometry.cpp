#include "protocols/base/geometry.h"

namespace lidarscope {

Quaternion Quaternion::about(const Vec3 &unitAxis, double angle)
{
    const Vec3 part = unitAxis * std::sin(angle / 2);
    return {part.x, part.y, part.z, std::cos(angle / 2)};
}

Quaternion Quaternion::fromMatrix(const std::array<double, 9> &m)
{
    // Each candidate is the result scaled by one of its own components; the largest scale is the stable one.
    const std::array<Quaternion, 4> candidates{{
        {1 + m[0] - m[4] - m[8], m[1] + m[3], m[2] + m[6], m[7] - m[5]},
        {m[1] + m[3], 1 - m[0] + m[4] - m[8], m[5] + m[7], m[2] - m[6]},
        {m[2] + m[6], m[5] + m[7], 1 - m[0] - m[4] + m[8], m[3] - m[1]},
        {m[7] - m[5], m[2] - m[6], m[3] - m[1], 1 + m[0] + m[4] + m[8]},
    }};
    const std::array scales{candidates[0].x, candidates[1].y, candidates[2].z, candidates[3].w};
    return candidates[std::ranges::max_element(scales) - scales.begin()].normalised();
}

Quaternion Quaternion::operator*(const Quaternion &other) const
{
    const Vec3 mine{x, y, z};
    const Vec3 theirs{other.x, other.y, other.z};
    const Vec3 part = theirs * w + mine * other.w + mine.cross(theirs);
    return {part.x, part.y, part.z, w * other.w - mine.dot(theirs)};
}

Quaternion Quaternion::normalised() const
{
    const double norm = std::sqrt(x * x + y * y + z * z + w * w);
    if (!std::isfinite(norm) || norm < 1e-9)
        return {};
    return {x / norm, y / norm, z / norm, w / norm};
}

double Quaternion::yaw() const
{
    return std::atan2(2 * (w * z + x * y), 1 - 2 * (y * y + z * z));
}

Transform interpolate(const Transform &from, const Transform &to, double fraction)
{
    const Quaternion &a = from.orientation;
    const Quaternion &b = to.orientation;
    // q and -q are the same rotation: blend towards the nearer one.
    const double towards = a.x * b.x + a.y * b.y + a.z * b.z + a.w * b.w < 0 ? -fraction : fraction;
    const double keep = 1 - fraction;
    const Quaternion blend{a.x * keep + b.x * towards, a.y * keep + b.y * towards, a.z * keep + b.z * towards,
                           a.w * keep + b.w * towards};
    return {from.position * keep + to.position * fraction, blend.normalised()};
}

double roundStepAbove(double value)
{
    const double decade = std::pow(10, std::floor(std::log10(value)));
    for (const double factor : {1.0, 2.0, 5.0}) {
        if (factor * decade >= value)
            return factor * decade;
    }
    return 10 * decade;
}

} // namespace lidarscope
