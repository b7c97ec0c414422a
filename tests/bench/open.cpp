// From opening a binary PLY in the window until all of its points have been drawn.
#include "app/workspace/session.h"
#include "protocols/base/quantile.h"
#include "tests/bench/benchmarks.h"
#include "tests/bench/stopwatch.h"
#include "tests/bench/terrain.h"
#include "tests/bench/waiting.h"
#include "tests/support/gui/pixels.h"
#include "tests/support/gui/window_rig.h"
#include "tests/support/scratch_folder.h"
#include "widgets/cloud/cloud_view.h"

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace lidarscope::bench {
namespace {

struct Opening
{
    /// Into memory that the program has already, so that it takes no page faults.
    double readMilliseconds = 0;
    /// Until the window has the whole map.
    double loadMilliseconds = 0;
    double drawnMilliseconds = 0;
};

bool writeTerrainPly(const QString &path, std::size_t points)
{
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly))
        return false;
    file.write("ply\nformat binary_little_endian 1.0\nelement vertex " + QByteArray::number(qulonglong{points}) +
               "\nproperty float x\nproperty float y\nproperty float z\nproperty float intensity\nend_header\n");
    scanTerrain(points, [&](const CloudFrame &scan) {
        std::vector<float> values;
        for (const CloudPoint &point : scan.points)
            values.insert(values.end(), {point.x, point.y, point.z, point.intensity});
        qToLittleEndian<float>(values.data(), std::ssize(values), values.data());
        file.write(reinterpret_cast<const char *>(values.data()), std::ssize(values) * 4);
    });
    return file.flush();
}

Result<Opening> openOnce(const QString &path, std::size_t points)
{
    Opening opening;
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return failure(file.errorString());
    {
        QByteArray bytes = file.readAll();
        const Stopwatch reading;
        if (!file.seek(0) || file.read(bytes.data(), bytes.size()) != file.size())
            return failure(file.errorString());
        opening.readMilliseconds = reading.milliseconds();
    }

#ifdef __GLIBC__
    // The window then pays for new memory, as a program does that opens its first file.
    malloc_trim(0);
#endif
    testing::WindowRig rig;
    runFor(200ms);
    const Stopwatch watch;
    const DeviceTab &tab = rig.open(path);
    const QObject scope;
    QObject::connect(&tab.session(), &Session::updated, &scope, [&](const SessionUpdate &update) {
        if (opening.loadMilliseconds == 0 && update.map && update.map->pointCount() == points)
            opening.loadMilliseconds = watch.milliseconds();
    });
    if (!runUntil([&] { return tab.findChild<CloudView *>() != nullptr; }))
        return failure(u"The file did not open."_s);
    QObject::connect(tab.findChild<CloudView *>(), &CloudView::frameDrawn, &scope, [&](std::size_t drawn) {
        if (opening.drawnMilliseconds == 0 && drawn == points)
            opening.drawnMilliseconds = watch.milliseconds();
    });
    if (!runUntil([&] { return opening.drawnMilliseconds > 0; }) ||
        testing::vividPixels(rig.cloudPicture()) < 50'000)
        return failure(u"The picture does not hold the points."_s);
    return opening;
}

/// The median of each figure.
Result<Opening> openTerrain(std::size_t points)
{
    const testing::ScratchFolder folder;
    const QString path = folder.path(u"terrain.ply"_s);
    if (!writeTerrainPly(path, points))
        return failure(u"%1 cannot be written."_s.arg(path));
    std::array<std::vector<double>, 3> times;
    for (int run = 0; run < 7; ++run) {
        const auto opening = openOnce(path, points);
        if (!opening)
            return opening;
        times[0].push_back(opening->readMilliseconds);
        times[1].push_back(opening->loadMilliseconds);
        times[2].push_back(opening->drawnMilliseconds);
    }
    return Opening{quantileOf(times[0], 0.5), quantileOf(times[1], 0.5), quantileOf(times[2], 0.5)};
}

} // namespace

Result<Measurement> openFile()
{
    return openTerrain(5'000'000).map([](const Opening &opening) {
        return Measurement{
            opening.drawnMilliseconds, opening.readMilliseconds, u"ms"_s,
            u"The map was whole after %1 ms. The baseline reads the cached file into memory that is in use already."_s
                .arg(opening.loadMilliseconds, 0, 'f', 0),
            true};
    });
}

Result<Measurement> openScaling()
{
    QStringList notes;
    std::vector<double> costs;
    for (const std::size_t millions : {2, 5, 10, 20}) {
        const auto opening = openTerrain(millions * 1'000'000);
        if (!opening)
            return failure(opening.error());
        costs.push_back(opening->drawnMilliseconds / static_cast<double>(millions));
        notes += u"%1 million: %2 ms"_s.arg(millions).arg(opening->drawnMilliseconds, 0, 'f', 0);
    }
    return Measurement{costs.back(), costs.front(), u"ns a point"_s, notes.join(u", "), true};
}

} // namespace lidarscope::bench
