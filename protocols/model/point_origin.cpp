#include "protocols/model/point_origin.h"

#include <span>

namespace lidarscope {

void appendWithOffsets(const PointRecords &layout, QByteArrayView records, qsizetype offset, CloudFrame &cloud)
{
    const std::size_t first = cloud.points.size();
    layout.appendTo(cloud, records);
    cloud.pointOffsets.reserve(cloud.points.capacity());
    cloud.pointOffsets.resize(cloud.points.size());
    const std::span added = std::span(cloud.pointOffsets).subspan(first);
    if (std::ssize(added) == records.size() / layout.stride) {
        const auto stride = static_cast<quint32>(layout.stride);
        auto next = static_cast<quint32>(offset);
        for (quint32 &each : added)
            each = std::exchange(next, next + stride);
        return;
    }
    qsizetype at = 0;
    const auto coordinate = [&](std::size_t axis) {
        return layout.position[axis].read(records.sliced(at), layout.order);
    };
    for (quint32 &each : added) {
        while (!isUsable({coordinate(0), coordinate(1), coordinate(2)}))
            at += layout.stride;
        each = static_cast<quint32>(offset + at);
        at += layout.stride;
    }
}

PointOrigin originOf(const CloudFrame &cloud, std::size_t point)
{
    const auto next = std::ranges::upper_bound(cloud.pieces, point, {}, &CloudFrame::Piece::firstPoint);
    if (next == cloud.pieces.begin())
        return {};
    const CloudFrame::Piece &piece = *std::prev(next);
    if (piece.pointSize == 0 || point >= cloud.pointOffsets.size())
        return {piece.packet};
    return {piece.packet, {cloud.pointOffsets[point], piece.pointSize}};
}

} // namespace lidarscope
