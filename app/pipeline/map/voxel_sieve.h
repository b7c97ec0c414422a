#pragma once

#include "protocols/base/voxel_filter.h"

#include <vector>

namespace lidarscope {

/// Lets through at most one point in each cube of a grid. It is a Bloom filter of 14 bits a cube, where an exact
/// set would be larger than the points. In return it takes some new cubes for known ones, scattered evenly: one
/// in a hundred by the time that it holds all the cubes that it was made for.
class VoxelSieve
{
public:
    VoxelSieve(double edge, std::size_t cubes) : m_edge(edge), m_words(cubes * 14 / 64 + 1) {}

    bool admits(const Vec3 &position)
    {
        const quint64 digest = voxelDigest(position, m_edge);
        quint64 marks = 0;
        for (int shift = 0; shift < 30; shift += 6)
            marks |= quint64{1} << (digest >> shift & 63);
        quint64 &word = m_words[(digest >> 32) * m_words.size() >> 32];
        const bool isNew = (word & marks) != marks;
        word |= marks;
        return isNew;
    }

private:
    double m_edge;
    std::vector<quint64> m_words;
};

} // namespace lidarscope
