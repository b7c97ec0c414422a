#pragma once

#include <QElapsedTimer>

#include <ctime>

namespace lidarscope::bench {

/// By the clock on the wall, and by the processor time of all threads.
class Stopwatch
{
public:
    Stopwatch() { m_wall.start(); }
    double seconds() const { return static_cast<double>(m_wall.nsecsElapsed()) / 1e9; }
    double milliseconds() const { return seconds() * 1000; }
    double cpuSeconds() const { return static_cast<double>(std::clock() - m_cpu) / CLOCKS_PER_SEC; }

private:
    QElapsedTimer m_wall;
    std::clock_t m_cpu = std::clock();
};

} // namespace lidarscope::bench
