#pragma once

#include "protocols/base/output_file.h"
#include "protocols/wire/packet.h"

#include <QMap>

namespace lidarscope {

struct RosMessage
{
    /// Such as "sensor_msgs/msg/Image".
    QByteArray type;
    QByteArray definition;
    Timestamp time;
    QByteArray cdr;
};

/// Writes an indexed MCAP file of the ros2 profile, with checksums. It appears whole, on `finish`, or not at all.
class McapWriter
{
public:
    explicit McapWriter(const QString &path);

    Status status() const { return m_file.status(); }
    /// A topic keeps the type of its first message.
    Status write(const QByteArray &topic, const RosMessage &message);
    Status finish();
    quint64 count() const { return m_count; }

private:
    struct TimeSpan
    {
        quint64 first = std::numeric_limits<quint64>::max();
        quint64 last = 0;
    };

    quint16 channelFor(const QByteArray &topic, const RosMessage &message);
    Status writeData(const QByteArray &bytes);
    Status closeChunk();

    OutputFile m_file;
    quint32 m_dataCrc = 0;
    QMap<QByteArray, quint16> m_schemaIds;
    QMap<QByteArray, quint16> m_channelIds;

    QByteArray m_chunk;
    TimeSpan m_chunkSpan;
    /// For each channel, the times and offsets of its messages in the open chunk.
    QMap<quint16, QByteArray> m_messageIndex;

    // For the summary.
    QByteArray m_schemas;
    QByteArray m_channels;
    QByteArray m_chunkIndex;
    QMap<quint16, quint64> m_channelCounts;
    TimeSpan m_span;
    quint64 m_count = 0;
    quint32 m_chunkCount = 0;
};

} // namespace lidarscope
