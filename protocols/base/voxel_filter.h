#pragma once

#include "protocols/base/geometry.h"

#include <QSet>

namespace lidarscope {

/// Stands for the cube of a grid that holds `position`, since three coordinates of any size do not fit one word.
/// The position must be usable.
inline quint64 voxelDigest(const Vec3 &position, double edge)
{
    quint64 digest = 0;
    for (const double coordinate : {position.x, position.y, position.z}) {
        digest = (digest ^ static_cast<quint64>(static_cast<qint64>(std::floor(coordinate / edge)))) *
                 0x9E3779B97F4A7C15;
        digest ^= digest >> 29;
    }
    return digest;
}

/// Lets through the first point in each cube of a grid.
class VoxelFilter
{
public:
    explicit VoxelFilter(double edge) : m_edge(edge) {}

    qsizetype size() const { return m_cells.size(); }

    bool admits(const Vec3 &position)
    {
        const qsizetype before = m_cells.size();
        m_cells.insert(voxelDigest(position, m_edge));
        return m_cells.size() != before;
    }

private:
    double m_edge;
    QSet<quint64> m_cells;
};

} // namespace lidarscope
