#pragma once

#include "widgets/cloud/scene/scene.h"

// Only the functions so marked use AVX2, so the program still starts on a processor without it.
#if defined(Q_PROCESSOR_X86) && !defined(Q_CC_MSVC)
#define LIDARSCOPE_AVX2 __attribute__((target("avx2")))
#else
#define LIDARSCOPE_AVX2
#endif

namespace lidarscope {

enum class Instructions : quint8 { Portable, Avx2 };

/// The fastest that this processor has. Both give the same result to the bit.
Instructions bestInstructions();

/// Where some points fall. It is small enough to stay in the processor's first cache.
struct ProjectedBlock
{
    static constexpr std::size_t capacity = 512;
    /// Points out of sight go to so many pixels after the picture's last, which saves a branch for each.
    static constexpr quint32 sparePixels = 8;
    static constexpr float deepest = 0xffffff;
    static constexpr float lastStep = 254;

    /// Counted row by row.
    alignas(32) std::array<quint32, capacity> pixels;
    /// 24 bits of depth above the step on the colour map, so that the nearest point has the smallest key.
    alignas(32) std::array<quint32, capacity> keys;
};

/// The inner loop of the software renderer and of picking.
class Projector
{
public:
    Projector(const Projection &projection, const Slice &slice, const Colouring &colouring,
              Instructions instructions = bestInstructions());

    /// Takes no more points than fit a block. False if none of them is in sight.
    bool project(const MapColumns &columns, std::size_t first, std::size_t count, ProjectedBlock &block) const;

private:
    struct Input
    {
        const float *x;
        const float *y;
        const float *z;
        /// What they are coloured by.
        const float *value;
    };

    bool projectPortably(const Input &input, std::size_t begin, std::size_t end, ProjectedBlock &block) const;
    /// `count` is a multiple of 8.
    LIDARSCOPE_AVX2 bool projectWithAvx2(const Input &input, std::size_t count, ProjectedBlock &block) const;

    Projection m_projection;
    float m_bottom;
    float m_top;
    ColourBy m_colourBy;
    float m_lowValue;
    float m_stepsPerValue;
    Instructions m_instructions;
};

} // namespace lidarscope
