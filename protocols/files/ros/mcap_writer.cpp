#include "protocols/files/ros/mcap_writer.h"

#include <zlib.h>

namespace lidarscope {
namespace {

constexpr QByteArrayView mcapMagic("\x89MCAP0\r\n");

enum class Opcode : quint8 {
    Header = 0x01,
    Footer = 0x02,
    Schema = 0x03,
    Channel = 0x04,
    Message = 0x05,
    Chunk = 0x06,
    MessageIndex = 0x07,
    ChunkIndex = 0x08,
    Statistics = 0x0B,
    SummaryOffset = 0x0E,
    DataEnd = 0x0F,
};

template <typename... Numbers>
QByteArray littleEndian(Numbers... numbers)
{
    QByteArray bytes;
    (appendNumber(bytes, numbers), ...);
    return bytes;
}

quint64 lengthOf(const QByteArray &bytes)
{
    return bytes.size();
}

/// A string, an array or a map.
QByteArray withLength(const QByteArray &bytes)
{
    return littleEndian(static_cast<quint32>(bytes.size())) + bytes;
}

QByteArray mcapRecord(Opcode opcode, const QByteArray &content)
{
    return littleEndian(static_cast<quint8>(opcode), lengthOf(content)) + content;
}

quint32 crcOf(const QByteArray &bytes, quint32 soFar = 0)
{
    return static_cast<quint32>(crc32_z(soFar, unsignedData(bytes), bytes.size()));
}

} // namespace

McapWriter::McapWriter(const QString &path) : m_file(path)
{
    writeData(mcapMagic.toByteArray() + mcapRecord(Opcode::Header, withLength("ros2") + withLength("Lidarscope")));
}

Status McapWriter::writeData(const QByteArray &bytes)
{
    m_dataCrc = crcOf(bytes, m_dataCrc);
    return m_file.write(bytes);
}

quint16 McapWriter::channelFor(const QByteArray &topic, const RosMessage &message)
{
    quint16 &schema = m_schemaIds[message.type];
    if (schema == 0) {
        schema = static_cast<quint16>(m_schemaIds.size());
        const QByteArray record =
            mcapRecord(Opcode::Schema, littleEndian(schema) + withLength(message.type) + withLength("ros2msg") +
                                           withLength(message.definition));
        m_schemas += record;
        m_chunk += record;
    }
    quint16 &channel = m_channelIds[topic];
    if (channel == 0) {
        channel = static_cast<quint16>(m_channelIds.size());
        const QByteArray metadata = withLength("offered_qos_profiles") + withLength({});
        const QByteArray record = mcapRecord(Opcode::Channel, littleEndian(channel, schema) + withLength(topic) +
                                                                  withLength("cdr") + withLength(metadata));
        m_channels += record;
        m_chunk += record;
    }
    return channel;
}

Status McapWriter::write(const QByteArray &topic, const RosMessage &message)
{
    constexpr qsizetype chunkSize = 1 << 20;
    const quint16 channel = channelFor(topic, message);
    const quint64 time = static_cast<quint64>(std::max<qint64>(message.time.time_since_epoch().count(), 0)) * 1000;
    const auto sequence = static_cast<quint32>(m_channelCounts[channel]++);
    m_messageIndex[channel] += littleEndian(time, lengthOf(m_chunk));
    m_chunk += mcapRecord(Opcode::Message, littleEndian(channel, sequence, time, time) + message.cdr);
    for (TimeSpan *span : {&m_span, &m_chunkSpan})
        *span = {std::min(span->first, time), std::max(span->last, time)};
    ++m_count;
    return m_chunk.size() < chunkSize ? status() : closeChunk();
}

Status McapWriter::closeChunk()
{
    if (m_chunk.isEmpty())
        return status();
    const QByteArray records = std::exchange(m_chunk, {});
    const TimeSpan span = std::exchange(m_chunkSpan, {});
    const quint64 start = m_file.position();
    const quint64 size = lengthOf(records);
    const QByteArray noCompression = withLength({});
    const QByteArray chunk = mcapRecord(Opcode::Chunk, littleEndian(span.first, span.last, size, crcOf(records)) +
                                                           noCompression + littleEndian(size) + records);
    QByteArray indexes;
    QByteArray indexOffsets;
    for (const auto &[channel, entries] : m_messageIndex.asKeyValueRange()) {
        indexOffsets += littleEndian(channel, start + lengthOf(chunk) + lengthOf(indexes));
        indexes += mcapRecord(Opcode::MessageIndex, littleEndian(channel) + withLength(entries));
    }
    m_messageIndex.clear();
    m_chunkIndex += mcapRecord(Opcode::ChunkIndex, littleEndian(span.first, span.last, start, lengthOf(chunk)) +
                                                       withLength(indexOffsets) + littleEndian(lengthOf(indexes)) +
                                                       noCompression + littleEndian(size, size));
    ++m_chunkCount;
    return writeData(chunk + indexes);
}

Status McapWriter::finish()
{
    // The file keeps its first failure, which `commit` reports.
    closeChunk();
    m_file.write(mcapRecord(Opcode::DataEnd, littleEndian(m_dataCrc)));

    QByteArray counts;
    for (const auto &[channel, count] : m_channelCounts.asKeyValueRange())
        counts += littleEndian(channel, count);
    const QByteArray statistics = mcapRecord(
        Opcode::Statistics,
        littleEndian(m_count, static_cast<quint16>(m_schemaIds.size()), static_cast<quint32>(m_channelIds.size()),
                     quint32{0}, quint32{0}, m_chunkCount, std::min(m_span.first, m_span.last), m_span.last) +
            withLength(counts));

    const quint64 start = m_file.position();
    QByteArray summary;
    QByteArray offsets;
    for (const QByteArray &group : {m_schemas, m_channels, statistics, m_chunkIndex}) {
        if (!group.isEmpty())
            offsets += mcapRecord(Opcode::SummaryOffset,
                                  littleEndian(byteAt(group, 0), start + lengthOf(summary), lengthOf(group)));
        summary += group;
    }
    // The checksum covers the footer up to itself.
    const QByteArray footer =
        mcapRecord(Opcode::Footer, littleEndian(start, start + lengthOf(summary), quint32{0}));
    const QByteArray covered = summary + offsets + footer.chopped(4);
    m_file.write(covered + littleEndian(crcOf(covered)) + mcapMagic.toByteArray());
    return m_file.commit();
}

} // namespace lidarscope
