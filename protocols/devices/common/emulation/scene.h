#pragma once

#include "protocols/model/measurements.h"

namespace lidarscope {

struct Surface
{
    /// 0 to 255.
    float reflectivity = 0;
    Rgb colour;
};

struct Hit
{
    double distance = 0;
    Surface surface;
};

/// Solids for emulated sensors to scan, on a floor at z = 0.
class Scene
{
public:
    void addBox(const Vec3 &min, const Vec3 &max, const Surface &surface);
    void addColumn(const Vec3 &base, double radius, double height, const Surface &surface);

    /// The first surface along a unit direction. The floor reaches only as far as the solids do.
    std::optional<Hit> cast(const Vec3 &origin, const Vec3 &direction) const;

private:
    struct Solid
    {
        Bounds bounds;
        /// The upright cylinder inside the bounds, rather than the box.
        bool round = false;
        Surface surface;
    };

    static std::optional<double> distanceTo(const Solid &solid, const Vec3 &origin, const Vec3 &direction,
                                            const Vec3 &inverse);

    std::vector<Solid> m_solids;
    Bounds m_extent;
};

} // namespace lidarscope
