#include "protocols/formats/record_reader.h"

#include "protocols/core/files.h"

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
        constexpr qsizetype batchBytes = 1 << 20;
        const PointRecords &records = m_layout.records;
        const auto count =
            static_cast<qsizetype>(std::min<quint64>(m_points - m_done, batchBytes / records.stride + 1));
        const auto bytes = m_supply(count);
        if (!bytes)
            return failure(bytes.error());
        m_done += count;
        PointBatch batch{{records.intensity.has_value(), records.colour.has_value()}};
        for (qsizetype index = 0; index < count; ++index)
            add(batch, QByteArrayView(*bytes).sliced(index * records.stride, records.stride));
        return batch;
    }

    bool atEnd() const override { return m_done == m_points; }
    int percent() const override { return atEnd() ? 100 : static_cast<int>(100 * m_done / m_points); }

private:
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
    return makeRecordReader(format, points, [shared, stride, points](qsizetype count) -> Result<QByteArray> {
        QByteArray bytes = shared->read(count * stride);
        if (bytes.size() == count * stride)
            return bytes;
        return failure(shared->error() == QFileDevice::NoError ? claimsTooMuch(shared->fileName(), points)
                                                               : readError(*shared));
    });
}

} // namespace lidarscope
