#include "widgets/cloud/frame_pacer.h"

#include "protocols/base/text.h"

namespace lidarscope {
namespace {

constexpr auto shortestFrame = 16ms;
constexpr auto longestMovingFrame = 22ms;
/// One slow frame, such as a renderer's first, must not hold up the next for long.
constexpr auto longestRest = 2s;
/// Below this, it is not the points that make a frame slow.
constexpr std::size_t leastMovingBudget = 100'000;

} // namespace

FramePacer::FramePacer()
{
    m_nextFrame.setSingleShot(true);
    m_nextFrame.setTimerType(Qt::PreciseTimer);
    connect(&m_nextFrame, &QTimer::timeout, this, [this] {
        emit frameDue(m_untilRest.isActive() ? m_movingBudget : std::numeric_limits<std::size_t>::max());
    });
    m_untilRest.setSingleShot(true);
    m_untilRest.setInterval(120ms);
    connect(&m_untilRest, &QTimer::timeout, this, [this] {
        if (!m_isComplete)
            contentChanged();
    });
}

void FramePacer::setInSight(bool inSight)
{
    m_inSight = inSight;
    schedule();
}

void FramePacer::contentChanged()
{
    m_isStale = true;
    schedule();
}

void FramePacer::cameraMoved()
{
    m_untilRest.start();
    contentChanged();
}

void FramePacer::frameBegun(bool isComplete)
{
    m_isStale = false;
    m_isDrawing = true;
    m_isComplete = isComplete;
    m_lastBegun = Clock::now();
    schedule();
}

void FramePacer::frameDrawn(std::size_t points, std::chrono::nanoseconds cost)
{
    m_isDrawing = false;
    m_restsUntil = Clock::now() + std::min<Clock::duration>(2 * cost, longestRest);
    const auto affordable =
        static_cast<std::size_t>(static_cast<double>(points) * (longestMovingFrame * 1.0 / (cost + 1us)));
    // A quick frame of few points says little about how many more would do.
    m_movingBudget = std::max(affordable, cost > longestMovingFrame ? leastMovingBudget : m_movingBudget);
    schedule();
}

void FramePacer::schedule()
{
    if (!m_inSight || !m_isStale || m_isDrawing) {
        m_nextFrame.stop();
        return;
    }
    const bool isUrgent = m_untilRest.isActive() || !m_isComplete;
    const auto due = std::max(m_lastBegun + shortestFrame, isUrgent ? m_lastBegun : m_restsUntil);
    m_nextFrame.start(
        std::chrono::duration_cast<std::chrono::milliseconds>(std::max<Clock::duration>(due - Clock::now(), 0ms)));
}

} // namespace lidarscope
