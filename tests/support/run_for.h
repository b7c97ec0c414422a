#pragma once

#include <QEventLoop>
#include <QTimer>

namespace lidarscope::testing {

/// For benchmarks and the soak. A test waits on a condition instead.
inline void runFor(std::chrono::milliseconds time)
{
    QEventLoop loop;
    QTimer::singleShot(time, Qt::PreciseTimer, &loop, &QEventLoop::quit);
    loop.exec();
}

} // namespace lidarscope::testing
