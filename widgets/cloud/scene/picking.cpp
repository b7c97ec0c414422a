#include "widgets/cloud/scene/picking.h"

#include "protocols/model/point_origin.h"
#include "widgets/cloud/scene/projector.h"
#include "widgets/cloud/scene/selection.h"

namespace lidarscope {
namespace {

std::optional<CloudPoint> pointNear(const RenderScene &scene, const QPointF &pixel)
{
    const int reach = 8 * scene.lineWidth;
    const int side = 2 * reach + 1;
    const double equallyNear = scene.lineWidth + scene.pointSize / 2.0;
    const Projection around = scene.projection.cropped(pixel - QPointF(reach, reach), {side, side});
    const Projector projector(around, scene.slice, {});

    std::optional<CloudPoint> picked;
    // Pixels away, then depth.
    std::pair<double, quint32> best(reach, 0);
    ProjectedBlock block;
    for (const MapChunk &chunk : chunksInSight(scene.chunks, around, scene.slice)) {
        for (std::size_t first = chunk.begin; first < chunk.end; first += ProjectedBlock::capacity) {
            const std::size_t count = std::min(ProjectedBlock::capacity, chunk.end - first);
            if (!projector.project(*chunk.columns, first, count, block))
                continue;
            for (std::size_t index = 0; index < count; ++index) {
                const auto place = static_cast<int>(block.pixels[index]);
                if (place >= side * side)
                    continue;
                const QPoint away = QPoint(place % side, place / side) - QPoint(reach, reach);
                const std::pair rank(std::max(std::sqrt(QPoint::dotProduct(away, away)), equallyNear),
                                     block.keys[index]);
                if (rank < best) {
                    best = rank;
                    picked = chunk.columns->at(first + index).point;
                }
            }
        }
    }
    return picked;
}

/// A point of the latest frames may be missing from the map because an older one holds its voxel. It stands in for
/// that one, if it is as good as in the same place, since it still leads to its packet.
PickedPoint freshest(PickedPoint picked, const MapSnapshot &map)
{
    const Vec3 wanted = picked.position;
    double nearest = std::clamp(map.voxelSize, 0.001, 0.02);
    for (const CloudPtr &frame : map.latestFrames) {
        for (std::size_t index = 0; index < frame->points.size(); ++index) {
            const Vec3 position = frame->origin + frame->points[index].offset();
            if (const double distance = (position - wanted).length(); distance < nearest) {
                nearest = distance;
                picked = {position,
                          frame->attributes.intensity ? std::optional(frame->points[index].intensity)
                                                      : std::nullopt,
                          originOf(*frame, index)};
            }
        }
    }
    return picked;
}

} // namespace

QString PickedPoint::text() const
{
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    const QString place =
        u"x %1   y %2   z %3 m"_s.arg(locale.toString(position.x, 'f', 3), locale.toString(position.y, 'f', 3),
                                      locale.toString(position.z, 'f', 3));
    return intensity ? Text::tr("%1, intensity %2").arg(place, locale.toString(*intensity)) : place;
}

std::optional<PickedPoint> pickPoint(const RenderScene &scene, const MapSnapshot &map, const QPointF &pixel)
{
    const std::optional<CloudPoint> point = pointNear(scene, pixel);
    if (!point)
        return std::nullopt;
    return freshest(
        {map.origin + point->offset(), map.columns.intensity ? std::optional(point->intensity) : std::nullopt},
        map);
}

} // namespace lidarscope
