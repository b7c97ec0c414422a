// 20 million points in the real view, with eye-dome lighting, dragged about by a mouse.
#include "tests/bench/benchmarks.h"
#include "tests/bench/stopwatch.h"
#include "tests/bench/terrain.h"
#include "tests/bench/waiting.h"
#include "tests/support/gui/pixels.h"
#include "widgets/cloud/cloud_view.h"

#include <QMouseEvent>

namespace lidarscope::bench {
namespace {

constexpr std::size_t orbitedPoints = 20'000'000;

struct Orbiting
{
    double framesPerSecond = 0;
    double pointsPerFrame = 0;
    /// From the last move of the mouse until every point has been drawn, at the worst.
    double restMilliseconds = 0;
};

Result<Orbiting> orbitBigCloud()
{
    constexpr std::size_t points = orbitedPoints;
    CloudView view(RendererKind::Software);
    view.setMap(terrainMap(points));
    view.show();
    QWidget *canvas = view.renderer().widget();
    canvas->setFixedSize(1280, 800);
    view.adjustSize();
    int frames = 0;
    double pointsDrawn = 0;
    std::size_t lastFrame = 0;
    QObject::connect(&view, &CloudView::frameDrawn, [&](std::size_t drawn) {
        ++frames;
        pointsDrawn += static_cast<double>(lastFrame = drawn);
    });
    if (!runUntil([&] { return lastFrame == points; }))
        return failure(u"The first picture never filled in."_s);

    const Stopwatch sinceStart;
    const auto send = [&](QEvent::Type type) {
        const QPointF place(640 + 60 * std::sin(sinceStart.seconds() * 2), 400);
        QMouseEvent event(type, place, place, Qt::LeftButton, Qt::LeftButton, {});
        QCoreApplication::sendEvent(canvas, &event);
    };
    QTimer mouse;
    mouse.setTimerType(Qt::PreciseTimer);
    QObject::connect(&mouse, &QTimer::timeout, [&] { send(QEvent::MouseMove); });
    send(QEvent::MouseButtonPress);

    constexpr int drags = 5;
    constexpr auto dragTime = 1500ms;
    Orbiting result;
    for (int drag = 0; drag < drags; ++drag) {
        pointsDrawn = frames = 0;
        mouse.start(8ms);
        runFor(dragTime);
        mouse.stop();
        result.framesPerSecond += frames / toSeconds(dragTime) / drags;
        result.pointsPerFrame += pointsDrawn / std::max(frames, 1) / drags;
        const Stopwatch resting;
        send(QEvent::MouseMove);
        lastFrame = 0;
        if (!runUntil([&] { return lastFrame == points; }))
            return failure(u"The picture never filled in."_s);
        result.restMilliseconds = std::max(result.restMilliseconds, resting.milliseconds());
    }
    if (testing::vividPixels(canvas->grab().toImage()) < 100'000)
        return failure(u"The picture does not hold the points."_s);
    return result;
}

} // namespace

Result<Measurement> orbit()
{
    return orbitBigCloud().map([](const Orbiting &run) {
        constexpr double leastRate = 30;
        const double millions = run.pointsPerFrame / 1e6;
        return Measurement{
            .value = millions * run.framesPerSecond,
            .baseline = orbitedPoints / 1e6 * run.framesPerSecond,
            .unit = u"million points/s"_s,
            .note =
                u"The ratio is the share of the points that a moving frame draws: %1 million, at %2 frames a second."_s
                    .arg(millions, 0, 'f', 1)
                    .arg(run.framesPerSecond, 0, 'f', 0),
            .missed = run.framesPerSecond < leastRate ? u"%1 frames a second"_s.arg(leastRate) : QString()};
    });
}

Result<Measurement> orbitRest()
{
    return orbitBigCloud().map([](const Orbiting &run) {
        return Measurement{run.restMilliseconds, 500, u"ms"_s, u"The worst of five stops, against the target."_s,
                           true};
    });
}

} // namespace lidarscope::bench
