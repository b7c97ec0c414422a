// How much of the end of a recording is missing when the program is killed.
#include "tests/bench/benchmarks.h"
#include "tests/bench/waiting.h"
#include "tests/support/cli/program.h"
#include "tests/support/samples/files.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/waiting.h"

#include <QFileInfo>

namespace lidarscope::bench {

Result<Measurement> killLoss()
{
    double worst = 0;
    for (int run = 0; run < 7; ++run) {
        const testing::ScratchFolder folder;
        const QString path = folder.path(u"killed.pcapng"_s);
        // Few bytes, so that only the clock can make it write.
        testing::Program recorder({u"record"_s, u"demo:slambox?points=10"_s, u"-o"_s, path});
        if (!testing::eventually([&] { return QFileInfo(path).size() > 20'000; }))
            return failure(u"The recording did not grow."_s);
        // Longer than the target, and each time to another moment between two writes.
        runFor(1200ms + run * 40ms);
        const Timestamp killed = now();
        recorder.kill();
        recorder.waitForFinished();
        const auto traffic = testing::readWholeCapture(path);
        if (!traffic || traffic->isEmpty())
            return failure(u"The recording cannot be read."_s);
        worst = std::max(worst, toSeconds(killed - traffic->last().time));
    }
    return Measurement{worst, 1, u"s"_s, u"The worst of seven, against the target."_s, true};
}

} // namespace lidarscope::bench
