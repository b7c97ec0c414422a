// From launching `lidarscope --demo` until the screen shows points.
#include "protocols/base/quantile.h"
#include "tests/bench/benchmarks.h"
#include "tests/bench/stopwatch.h"
#include "tests/bench/waiting.h"
#include "tests/support/cli/program.h"
#include "tests/support/gui/pixels.h"
#include "tests/support/scratch_folder.h"

#include <QGuiApplication>
#include <QScreen>

namespace lidarscope::bench {
namespace {

/// Nothing but the 3D view lies there.
bool screenShowsPoints()
{
    return testing::vividPixels(QGuiApplication::primaryScreen()->grabWindow(0, 330, 260, 300, 140).toImage()) >
           200;
}

} // namespace

Result<Measurement> start()
{
    const testing::ScratchFolder folder;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert(u"XDG_CONFIG_HOME"_s, folder.path());
    std::vector<double> times;
    for (int run = 0; run < 7; ++run) {
        runFor(300ms);
        if (screenShowsPoints())
            return failure(u"The screen is not empty."_s, {}, u"Run it with ./dev bench."_s);
        const Stopwatch watch;
        const testing::Program program({u"--demo"_s}, u"lidarscope"_s, environment);
        while (!screenShowsPoints() && watch.seconds() < 10)
            runFor(5ms);
        times.push_back(watch.milliseconds());
        if (!screenShowsPoints())
            return failure(u"No points came onto the screen."_s, {}, u"Run it with ./dev bench."_s);
    }
    return Measurement{quantileOf(times, 0.5), 500, u"ms"_s,
                       u"The median of seven, against the target. The slowest took %1 ms."_s.arg(
                           std::ranges::max(times), 0, 'f', 0),
                       true};
}

} // namespace lidarscope::bench
