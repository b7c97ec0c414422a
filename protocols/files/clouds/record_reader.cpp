#include "protocols/files/clouds/record_reader.h"

#include "protocols/base/files.h"
#include "protocols/model/float_records.h"

namespace lidarscope {
namespace {

class RecordReader : public CloudReader
{
public:
    RecordReader(const RecordFormat &layout, quint64 points, RecordSupply supply)
        : m_layout(layout), m_points(points), m_supply(std::move(supply))
    {}

    Result<PointBatch> read() override
    {
        // A batch and its points stay in the cache of one core.
        constexpr qsizetype batchBytes = 128 << 10;
        const PointRecords &records = m_layout.records;
        const auto count =
            static_cast<qsizetype>(std::min<quint64>(m_points - m_done, batchBytes / records.stride + 1));
        const auto bytes = m_supply(count);
        if (!bytes)
            return failure(bytes.error());
        m_done += count;
        PointBatch batch{{records.intensity.has_value(), records.colour.has_value()}};
        addRecords(
            *bytes, records.stride, [&](QByteArrayView rest) { return addMany(batch, rest); },
            [&](QByteArrayView record) { add(batch, record); });
        return batch;
    }

    bool atEnd() const override { return m_done == m_points; }
    int percent() const override { return atEnd() ? 100 : static_cast<int>(100 * m_done / m_points); }

private:
    QByteArrayView addMany(PointBatch &batch, QByteArrayView bytes) const
    {
        if (m_layout.scale != Vec3{1, 1, 1} || m_layout.offset != Vec3() || m_layout.colourScale != 1)
            return bytes;
        if (!batch.clouds.empty())
            return appendFloatRecords(m_layout.records, bytes, batch.clouds.back());
        CloudFrame first{.attributes = batch.attributes};
        first.points.reserve(bytes.size() / m_layout.records.stride);
        const QByteArrayView rest = appendFloatRecords(m_layout.records, bytes, first);
        if (first.points.size() < first.points.capacity() / 2)
            first.points.shrink_to_fit();
        if (!first.points.empty())
            batch.clouds.push_back(std::move(first));
        return rest;
    }

    void add(PointBatch &batch, QByteArrayView record) const
    {
        const PointRecords &records = m_layout.records;
        const auto value = [&](const ScalarSlot &slot) { return slot.read(record, records.order); };
        const auto channel = [&](std::size_t index) {
            return toChannel(value((*records.colour)[index]) * m_layout.colourScale + 0.5);
        };
        const Vec3 scaled{value(records.position[0]) * m_layout.scale.x,
                          value(records.position[1]) * m_layout.scale.y,
                          value(records.position[2]) * m_layout.scale.z};
        batch.add(scaled + m_layout.offset, records.intensity ? toIntensity(value(*records.intensity)) : 0,
                  records.colour ? Rgb{channel(0), channel(1), channel(2)} : Rgb());
    }

    RecordFormat m_layout;
    quint64 m_points;
    quint64 m_done = 0;
    RecordSupply m_supply;
};

} // namespace

RecordFormat RecordFormat::packed(const QList<PointField> &fields, const PointColumns &columns, ByteOrder order)
{
    RecordFormat format{.records = {.order = order}, .scale = {columns.unit[0], columns.unit[1], columns.unit[2]}};
    PointRecords &records = format.records;
    std::vector<ScalarSlot> places;
    for (const PointField &field : fields) {
        places.push_back({records.stride, field.type.value_or(ScalarType::UInt8)});
        records.stride += field.size;
    }
    const auto three = [&](const std::array<std::size_t, 3> &at) {
        return std::array{places[at[0]], places[at[1]], places[at[2]]};
    };
    records.position = three(columns.position);
    if (columns.intensity)
        records.intensity = places[*columns.intensity];
    if (columns.packedColour)
        records.setPackedColour(places[*columns.packedColour].offset);
    if (columns.colour) {
        records.colour = three(*columns.colour);
        format.colourScale = colourScaleOf(records.colour->front().type);
    }
    return format;
}

std::unique_ptr<CloudReader> makeRecordReader(const RecordFormat &format, quint64 points, RecordSupply supply)
{
    return std::make_unique<RecordReader>(format, points, std::move(supply));
}

OpenedCloud openRecords(OpenFile file, const RecordFormat &format, quint64 points)
{
    const qsizetype stride = format.records.stride;
    if (points > static_cast<quint64>(file->bytesAvailable() / stride))
        return failure(claimsTooMuch(file->fileName(), points));
    const std::shared_ptr<QFile> shared = std::move(file);
    // The reader has let go of one batch when it asks for the next, so one buffer serves them all.
    const auto supply = [shared, stride, points,
                         bytes = QByteArray()](qsizetype count) mutable -> Result<QByteArray> {
        bytes.resize(count * stride);
        if (shared->read(bytes.data(), bytes.size()) == bytes.size())
            return bytes;
        return failure(shared->error() == QFileDevice::NoError ? claimsTooMuch(shared->fileName(), points)
                                                               : readError(*shared));
    };
    return makeRecordReader(format, points, supply);
}

} // namespace lidarscope
