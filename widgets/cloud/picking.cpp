#include "widgets/cloud/picking.h"

#include "protocols/core/point_origin.h"

#include <QVector4D>

namespace lidarscope {

PointOrigin pickPoint(std::span<const CloudPtr> frames, const Camera &camera, QSizeF size, QPointF pixel)
{
    constexpr double reachInPixels = 8;
    constexpr double equallyNear = 1.5;

    PointOrigin picked;
    // Pixels away, then depth.
    std::pair best(reachInPixels, 0.0F);
    for (const CloudPtr &frame : frames) {
        const QMatrix4x4 matrix = camera.matrix(frame->origin, size.width() / std::max(size.height(), 1.0));
        for (std::size_t index = 0; index < frame->points.size(); ++index) {
            const CloudPoint &point = frame->points[index];
            const QVector4D clip = matrix * QVector4D(point.x, point.y, point.z, 1);
            if (std::abs(clip.z()) >= clip.w())
                continue;
            const QPointF away = QPointF((1 + clip.x() / clip.w()) * size.width() / 2,
                                         (1 - clip.y() / clip.w()) * size.height() / 2) -
                                 pixel;
            const std::pair rank(std::max(std::sqrt(QPointF::dotProduct(away, away)), equallyNear), clip.w());
            if (rank < best) {
                best = rank;
                picked = originOf(*frame, index);
            }
        }
    }
    return picked;
}

} // namespace lidarscope
