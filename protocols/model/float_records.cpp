#include "protocols/model/float_records.h"

#include <bit>
#include <cstring>
#include <span>

// Points are copied a block at a time and checked afterwards, because loops without branches vectorise.
namespace lidarscope {
namespace {

constexpr qsizetype pointsInBlock = 128;

/// `Intensity` is void where there is none.
template <typename Intensity, bool hasColour>
void copyRecords(const PointRecords &layout, const char *record, std::span<CloudPoint> points)
{
    const qsizetype stride = layout.stride;
    const qsizetype position = layout.position[0].offset;
    [[maybe_unused]] const qsizetype intensity = layout.intensity.value_or(ScalarSlot()).offset;
    [[maybe_unused]] const auto [red, green, blue] = layout.colour.value_or(std::array<ScalarSlot, 3>());
    for (CloudPoint &point : points) {
        static_assert(offsetof(CloudPoint, x) == 0 && offsetof(CloudPoint, z) == 2 * sizeof(float));
        std::memcpy(static_cast<void *>(&point), record + position, 3 * sizeof(float));
        if constexpr (!std::is_void_v<Intensity>)
            point.intensity = qFromUnaligned<Intensity>(record + intensity);
        if constexpr (hasColour) {
            point.colour.red = static_cast<quint8>(record[red.offset]);
            point.colour.green = static_cast<quint8>(record[green.offset]);
            point.colour.blue = static_cast<quint8>(record[blue.offset]);
        }
        record += stride;
    }
}

using RecordCopier = void (*)(const PointRecords &, const char *, std::span<CloudPoint>);

template <bool hasColour>
RecordCopier copierWith(const std::optional<ScalarSlot> &intensity)
{
    if (!intensity)
        return copyRecords<void, hasColour>;
    if (intensity->type == ScalarType::Float32)
        return copyRecords<float, hasColour>;
    if (intensity->type == ScalarType::UInt8)
        return copyRecords<quint8, hasColour>;
    return nullptr;
}

/// Null unless the layout is one that the short cut serves.
RecordCopier copierFor(const PointRecords &layout)
{
    if (layout.order != ByteOrder::Little || std::endian::native != std::endian::little)
        return nullptr;
    qsizetype next = layout.position[0].offset;
    for (const ScalarSlot &slot : layout.position) {
        if (slot.type != ScalarType::Float32 || slot.offset != next)
            return nullptr;
        next += sizeof(float);
    }
    if (!layout.colour)
        return copierWith<false>(layout.intensity);
    const auto isByte = [](const ScalarSlot &slot) { return slot.type == ScalarType::UInt8; };
    return std::ranges::all_of(*layout.colour, isByte) ? copierWith<true>(layout.intensity) : nullptr;
}

/// Whether all the points are near the origin, with intensities that need no mending.
bool areOrdinary(std::span<const CloudPoint> points)
{
    // Without their signs, floats compare as their bits do, and a difference has its sign set if one is too large.
    using Lanes = std::array<qint32, 4>;
    constexpr auto limits = std::bit_cast<Lanes>(std::array{widestOffset, widestOffset, widestOffset, 1e9F});
    Lanes over{};
    for (const CloudPoint &point : points) {
        Lanes bits;
        static_assert(offsetof(CloudPoint, intensity) == 3 * sizeof(float));
        std::memcpy(bits.data(), &point, sizeof(bits));
        for (std::size_t lane = 0; lane < bits.size(); ++lane)
            over[lane] |= limits[lane] - 1 - (bits[lane] & 0x7FFF'FFFF);
    }
    return (over[0] | over[1] | over[2] | over[3]) >= 0;
}

/// Moves the usable points to the front, and returns those.
std::span<CloudPoint> mend(std::span<CloudPoint> points)
{
    std::size_t kept = 0;
    for (CloudPoint point : points) {
        point.intensity = toIntensity(point.intensity);
        points[kept] = point;
        kept += isUsable(point.offset()) ? 1 : 0;
    }
    return points.first(kept);
}

bool areNear(std::span<const CloudPoint> points, const Vec3 &origin)
{
    return std::ranges::all_of(
        points, [&](const CloudPoint &point) { return (point.offset() - origin).reach() < widestOffset; });
}

} // namespace

QByteArrayView appendFloatRecords(const PointRecords &layout, QByteArrayView bytes, CloudFrame &cloud)
{
    const RecordCopier copy = copierFor(layout);
    if (!copy)
        return bytes;
    std::array<CloudPoint, pointsInBlock> block;
    for (qsizetype left = bytes.size() / layout.stride; left > 0; left -= pointsInBlock) {
        const qsizetype count = std::min(left, pointsInBlock);
        std::span<CloudPoint> points(block.data(), count);
        copy(layout, bytes.data(), points);
        if (cloud.points.empty() || cloud.origin != Vec3() || !areOrdinary(points)) {
            points = mend(points);
            if (cloud.points.empty() && !points.empty())
                cloud.origin = CloudFrame::originFor(points.front().offset());
            if (!areNear(points, cloud.origin))
                break;
            for (CloudPoint &point : points)
                point.setOffset(point.offset() - cloud.origin);
        }
        cloud.points.insert(cloud.points.end(), points.begin(), points.end());
        bytes = bytes.sliced(count * layout.stride);
    }
    return bytes;
}

} // namespace lidarscope
