#include "protocols/model/point_records.h"

#include "protocols/model/float_records.h"

namespace lidarscope {

qsizetype sizeOf(ScalarType type)
{
    static constexpr std::array<qsizetype, 8> sizes{1, 1, 2, 2, 4, 4, 4, 8};
    return sizes[static_cast<std::size_t>(type)];
}

double ScalarSlot::read(QByteArrayView record, ByteOrder order) const
{
    switch (type) {
    case ScalarType::Int8: return static_cast<qint8>(byteAt(record, offset));
    case ScalarType::UInt8: return byteAt(record, offset);
    case ScalarType::Int16: return numberAt<qint16>(record, offset, order);
    case ScalarType::UInt16: return numberAt<quint16>(record, offset, order);
    case ScalarType::Int32: return numberAt<qint32>(record, offset, order);
    case ScalarType::UInt32: return numberAt<quint32>(record, offset, order);
    case ScalarType::Float32: return numberAt<float>(record, offset, order);
    case ScalarType::Float64: return numberAt<double>(record, offset, order);
    }
    return 0;
}

quint8 toChannel(double value)
{
    return value > 0 ? static_cast<quint8>(std::min(value, 255.0)) : 0;
}

float toIntensity(double value)
{
    return std::abs(value) < 1e30 ? static_cast<float>(value) : 0;
}

void PointRecords::setPackedColour(qsizetype offset)
{
    const auto channel = [&](qsizetype significance) {
        return ScalarSlot{offset + (order == ByteOrder::Little ? significance : 3 - significance),
                          ScalarType::UInt8};
    };
    colour = {channel(2), channel(1), channel(0)};
}

void PointRecords::appendTo(CloudFrame &cloud, QByteArrayView bytes) const
{
    cloud.attributes.intensity |= intensity.has_value();
    cloud.attributes.colour |= colour.has_value();
    const auto addMany = [&](QByteArrayView records) { return appendFloatRecords(*this, records, cloud); };
    addRecords(bytes, stride, addMany, [&](QByteArrayView record) {
        const Vec3 point{position[0].read(record, order), position[1].read(record, order),
                         position[2].read(record, order)};
        if (!isUsable(point))
            return;
        Rgb rgb;
        if (colour)
            rgb = {toChannel((*colour)[0].read(record, order)), toChannel((*colour)[1].read(record, order)),
                   toChannel((*colour)[2].read(record, order))};
        cloud.add(point, intensity ? toIntensity(intensity->read(record, order)) : 0, rgb);
    });
}

} // namespace lidarscope
