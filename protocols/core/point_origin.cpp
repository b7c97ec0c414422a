#include "protocols/core/point_origin.h"

namespace lidarscope {

void appendWithOffsets(const PointRecords &layout, QByteArrayView records, qsizetype offset, CloudFrame &cloud)
{
    cloud.pointOffsets.resize(cloud.points.size());
    for (qsizetype at = 0; at + layout.stride <= records.size(); at += layout.stride) {
        layout.appendTo(cloud, records.sliced(at, layout.stride));
        if (cloud.pointOffsets.size() < cloud.points.size())
            cloud.pointOffsets.push_back(static_cast<quint32>(offset + at));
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
