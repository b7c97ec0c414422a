#pragma once

#include <QElapsedTimer>
#include <QTimer>

#include <functional>

namespace lidarscope {

/// Does long work a few milliseconds at a time, with the event loop in between. Unlike a thread, it can read a
/// list that keeps changing with no copy and no lock.
class SlicedJob
{
public:
    /// `step` does a little, and returns whether more is left. `sliceEnded` is told the same.
    SlicedJob(std::function<bool()> step, std::function<void(bool)> sliceEnded)
        : m_step(std::move(step)), m_sliceEnded(std::move(sliceEnded))
    {
        QObject::connect(&m_timer, &QTimer::timeout, &m_timer, [this] { run(); });
    }

    /// The first slice is done before this returns.
    void run()
    {
        constexpr qint64 sliceNanoseconds = 8'000'000;
        QElapsedTimer clock;
        clock.start();
        bool more = true;
        while (more && clock.nsecsElapsed() < sliceNanoseconds)
            more = m_step();
        if (more)
            m_timer.start();
        else
            m_timer.stop();
        m_sliceEnded(more);
    }

    void cancel() { m_timer.stop(); }
    bool isRunning() const { return m_timer.isActive(); }

private:
    std::function<bool()> m_step;
    std::function<void(bool)> m_sliceEnded;
    QTimer m_timer;
};

} // namespace lidarscope
