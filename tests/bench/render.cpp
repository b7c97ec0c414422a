// Whole frames of one-pixel points, from handing over the scene until the picture is on the screen.
#include "protocols/base/quantile.h"
#include "tests/bench/bare_gl.h"
#include "tests/bench/benchmarks.h"
#include "tests/bench/stopwatch.h"
#include "tests/bench/terrain.h"
#include "tests/bench/waiting.h"
#include "tests/support/gui/pixels.h"
#include "widgets/cloud/software/rasteriser.h"

namespace lidarscope::bench {
namespace {

constexpr std::size_t usualCloud = 2'000'000;

/// The camera swings about the map, and always has all of it in sight.
std::vector<RenderScene> swingAbout(const MapSnapshot &map, int frames)
{
    constexpr QSize size(1280, 800);
    const Colouring colouring = colouringFor(map.chunks, ColourBy::Height, {});
    std::vector<RenderScene> scenes;
    for (int frame = 1; frame <= frames; ++frame) {
        Camera camera{.yaw = radians(70 + 30.0 * frame / frames), .pitch = radians(55)};
        camera.fit(map.bounds, 1.0 * size.width() / size.height());
        scenes.push_back({.projection = {camera, map.origin, size}, .chunks = map.chunks, .colouring = colouring});
    }
    return scenes;
}

TimedFrames drawWith(RendererKind kind, const std::vector<RenderScene> &scenes)
{
    bool isDrawn = false;
    const FrameHandler drawn = [&](std::size_t, std::chrono::nanoseconds) { isDrawn = true; };
    const auto renderer = kind == RendererKind::Qt3d ? makeQt3dRenderer(drawn) : makeSoftwareRenderer(drawn);
    const auto picture = [&] {
        return testing::waitForImage([&](ImageHandler take) { renderer->capture(std::move(take)); });
    };
    renderer->widget()->resize(scenes.front().projection.size / renderer->widget()->devicePixelRatioF());
    renderer->widget()->show();
    // Qt 3D draws nothing until its shaders and buffers are ready.
    renderer->draw(scenes.back());
    picture();

    std::vector<double> times;
    for (const RenderScene &scene : scenes) {
        const Stopwatch watch;
        isDrawn = false;
        renderer->draw(scene);
        runUntil([&] { return isDrawn; });
        QCoreApplication::sendPostedEvents(renderer->widget(), QEvent::UpdateRequest);
        times.push_back(watch.milliseconds());
    }
    return {quantileOf(times, 0.5), picture()};
}

/// The share of the pixels that are lit in either picture which are lit in both. 0 if they are nearly empty.
double agreementOf(const QImage &one, const QImage &other)
{
    if (one.size() != other.size())
        return 0;
    double either = 0;
    double both = 0;
    for (int y = 0; y < one.height(); ++y) {
        for (int x = 0; x < one.width(); ++x) {
            const int lit = (qGray(one.pixel(x, y)) > 0 ? 1 : 0) + (qGray(other.pixel(x, y)) > 0 ? 1 : 0);
            either += lit > 0 ? 1 : 0;
            both += lit > 1 ? 1 : 0;
        }
    }
    return either < one.width() * one.height() / 5.0 ? 0 : both / either;
}

Result<Measurement> againstBareGl(RendererKind kind, int frames)
{
    const MapSnapshot map = terrainMap(usualCloud);
    const auto bare = drawWithBareGl(swingAbout(map, 15));
    if (!bare)
        return failure(bare.error());
    const TimedFrames ours = drawWith(kind, swingAbout(map, frames));
    const double agreement = agreementOf(ours.lastPicture, bare->lastPicture);
    if (agreement < 0.99)
        return failure(
            u"The picture does not hold the points: %1 of it agrees with the baseline's."_s.arg(agreement));
    return Measurement{ours.milliseconds, bare->milliseconds, u"ms a frame"_s,
                       u"%1% of the lit pixels are the baseline's."_s.arg(agreement * 100, 0, 'f', 2), true};
}

} // namespace

Result<Measurement> renderSoftware()
{
    return againstBareGl(RendererKind::Software, 200);
}

Result<Measurement> renderQt3d()
{
    return againstBareGl(RendererKind::Qt3d, 15);
}

Result<Measurement> renderPortable()
{
    const std::vector<RenderScene> scenes = swingAbout(terrainMap(usualCloud), 200);
    const auto rasterise = [&](Instructions instructions) {
        Rasteriser rasteriser(instructions);
        std::vector<double> times;
        for (const RenderScene &scene : scenes) {
            const Stopwatch watch;
            rasteriser.render(scene);
            times.push_back(watch.milliseconds());
        }
        return TimedFrames{quantileOf(times, 0.5), rasteriser.render(scenes.back())};
    };
    const TimedFrames portable = rasterise(Instructions::Portable);
    const TimedFrames best = rasterise(bestInstructions());
    if (portable.lastPicture != best.lastPicture || testing::vividPixels(best.lastPicture) < 200'000)
        return failure(u"The two pictures differ, or do not hold the points."_s);
    return Measurement{portable.milliseconds, best.milliseconds, u"ms a frame"_s,
                       u"The baseline uses AVX2, if this processor has it."_s, true};
}

Result<Measurement> renderScaling()
{
    QStringList notes;
    std::vector<double> costs;
    for (const std::size_t factor : {1, 2, 5, 10}) {
        const TimedFrames frames =
            drawWith(RendererKind::Software, swingAbout(terrainMap(factor * usualCloud), 40));
        if (testing::vividPixels(frames.lastPicture) < 200'000)
            return failure(u"The picture does not hold the points."_s);
        costs.push_back(frames.milliseconds * 1e6 / static_cast<double>(factor * usualCloud));
        notes += u"%1 million: %2 ms"_s.arg(2 * factor).arg(frames.milliseconds, 0, 'f', 1);
    }
    return Measurement{costs.back(), costs.front(), u"ns a point"_s, notes.join(u", "), true};
}

} // namespace lidarscope::bench
