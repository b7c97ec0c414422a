#pragma once

#include <bit>
#include <cstdint>

namespace lidarscope {

/// Tells loss that keeps happening from a single mishap, over the last 32 ticks.
class LossWatch
{
public:
    void noteLoss() { m_lossyTicks |= 1U; }
    void noteOverflow(int bufferSize)
    {
        noteLoss();
        m_overflowedBuffer = bufferSize;
    }

    void tick()
    {
        constexpr int fewestLossyTicks = 3;
        m_isLasting |= std::popcount(m_lossyTicks) >= fewestLossyTicks;
        m_lossyTicks <<= 1U;
        if (m_lossyTicks == 0)
            *this = {};
    }

    bool isLasting() const { return m_isLasting; }
    /// The size of the receive buffer if that has overflowed during this spell of loss, or 0.
    int overflowedBuffer() const { return m_overflowedBuffer; }

private:
    /// One bit for each tick, the present one lowest.
    std::uint32_t m_lossyTicks = 0;
    int m_overflowedBuffer = 0;
    bool m_isLasting = false;
};

} // namespace lidarscope
