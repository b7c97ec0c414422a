#include "widgets/cloud/software/line_tracing.h"

namespace lidarscope {
namespace {

/// False if nothing of the line is left.
bool clipToView(QVector4D &from, QVector4D &to, const Projection &projection)
{
    for (std::size_t side = 0; side < 6; ++side) {
        const float fromInside = projection.margins(from)[side];
        const float toInside = projection.margins(to)[side];
        const bool eitherInside = fromInside >= 0 || toInside >= 0;
        if (!eitherInside)
            return false;
        if (fromInside < 0 || toInside < 0)
            (fromInside < 0 ? from : to) = from + (to - from) * (fromInside / (fromInside - toInside));
    }
    return from.w() > 0 && to.w() > 0;
}

void traceLine(QVector4D from, QVector4D to, const Projection &projection, int width, QRgb colour,
               const LinePixelSink &sink)
{
    if (!clipToView(from, to, projection))
        return;
    // All four change evenly across the screen.
    const QSize size = projection.size;
    const auto divided = [&](const QVector4D &end) {
        return QVector4D(std::clamp(end.x() / end.w(), 0.0F, static_cast<float>(size.width())),
                         std::clamp(end.y() / end.w(), 0.0F, static_cast<float>(size.height())), end.z() / end.w(),
                         1 / end.w());
    };
    const QVector4D start = divided(from);
    const QVector4D span = divided(to) - start;
    if (!std::isfinite(span.x() + span.y()))
        return;
    const int steps = static_cast<int>(std::max(std::abs(span.x()), std::abs(span.y()))) + 1;
    for (int step = 0; step <= steps; ++step) {
        const QVector4D at = start + span * (static_cast<float>(step) / static_cast<float>(steps));
        const QRect dot =
            QRect(static_cast<int>(at.x()), static_cast<int>(at.y()), width, width) & QRect({}, size);
        for (int y = dot.top(); y <= dot.bottom(); ++y) {
            for (int x = dot.left(); x <= dot.right(); ++x)
                sink(x, y, at.z() / at.w(), colour);
        }
    }
}

} // namespace

void traceLines(std::span<const CloudPoint> ends, const Projection &projection, int width,
                const LinePixelSink &sink)
{
    for (std::size_t index = 0; index + 1 < ends.size(); index += 2) {
        const Rgb colour = ends[index].colour;
        traceLine(projection.apply(toFloats(ends[index].offset())),
                  projection.apply(toFloats(ends[index + 1].offset())), projection, width,
                  qRgb(colour.red, colour.green, colour.blue), sink);
    }
}

} // namespace lidarscope
