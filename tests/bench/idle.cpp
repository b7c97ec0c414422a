// The window with a cloud on show and a device that is unplugged.
#include "tests/bench/benchmarks.h"
#include "tests/bench/stopwatch.h"
#include "tests/bench/waiting.h"
#include "tests/support/gui/pixels.h"
#include "tests/support/gui/window_rig.h"
#include "tests/support/waiting.h"

namespace lidarscope::bench {

Result<Measurement> idle()
{
    if (const RendererChoice choice = chooseRenderer(RendererKind::Qt3d); choice.kind != RendererKind::Qt3d)
        return failure(choice.reason, {}, u"Run it with ./dev bench."_s);
    std::vector<double> loads;
    for (const RendererKind renderer : {RendererKind::Software, RendererKind::Qt3d}) {
        testing::WindowRig rig(renderer);
        rig.open(u"rplidar:"_s + rig.folder.path(u"unplugged"_s));
        QByteArray rows;
        for (int point = 0; point < 10'000; ++point)
            rows += u"%1 %2 %3\n"_s.arg(point % 100).arg(point / 100).arg(point % 7).toLatin1();
        rig.open(rig.folder.save(u"cloud.xyz"_s, rows));
        if (!testing::eventually([&] { return testing::vividPixels(rig.cloudPicture()) > 2000; }))
            return failure(u"The picture does not hold the points."_s);
        runFor(2s);
        const Stopwatch watch;
        runFor(10s);
        loads.push_back(100 * watch.cpuSeconds() / watch.seconds());
    }
    return Measurement{
        std::ranges::max(loads), 2, u"% of a core"_s,
        u"Against the target: %1% with the software renderer and %2% with Qt 3D."_s.arg(loads[0], 0, 'f', 2)
            .arg(loads[1], 0, 'f', 2),
        true};
}

} // namespace lidarscope::bench
