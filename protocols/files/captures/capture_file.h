#pragma once

#include "protocols/base/bytes.h"
#include "protocols/base/result.h"
#include "protocols/wire/packet.h"

#include <QFile>

namespace lidarscope::recording {

/// Whether `path` is a regular file that starts as pcap or pcapng does.
bool isCaptureFile(const QString &path);

struct CapturedFrame
{
    Timestamp time;
    quint32 interfaceId = 0;
    quint16 linkType = 0;
    QByteArray bytes;
    quint32 flags = 0;
    QByteArrayList comments;
    /// Then `bytes` is its JSON, and nothing else is set.
    bool isEvent = false;
};

/// Reads pcap and pcapng a block at a time.
class CaptureFile
{
public:
    struct Interface
    {
        quint16 linkType = 0;
        /// As pcapng has it: a negative power of ten, or of two if the top bit is set.
        quint8 resolution = 6;
    };

    /// All that it takes to read on from the start of a block.
    struct Position
    {
        qint64 offset = 0;
        ByteOrder order = ByteOrder::Little;
        QList<Interface> interfaces;
    };

    explicit CaptureFile(const QString &path) : m_file(path) {}

    /// Reads the file's header.
    Status open();
    /// Reads one block, which gives nothing unless it is a packet or an event.
    std::optional<CapturedFrame> read();
    bool atEnd() const { return m_atEnd; }
    /// Why the end came early, if it did.
    const std::optional<Error> &flaw() const { return m_flaw; }

    const Position &position() const { return m_position; }
    void seek(const Position &position);
    qint64 size() const { return m_file.size(); }
    QString path() const { return m_file.fileName(); }
    /// Those of the section being read.
    const QByteArrayList &comments() const { return m_comments; }

private:
    std::optional<CapturedFrame> readRecord();
    std::optional<CapturedFrame> readBlock();
    std::optional<CapturedFrame> packetIn(QByteArrayView body);
    void addInterface(QByteArrayView body);
    std::optional<QByteArray> take(qint64 length);
    void stopAtDamage();
    quint32 wordAt(QByteArrayView bytes, qsizetype offset) const
    {
        return numberAt<quint32>(bytes, offset, m_position.order);
    }

    QFile m_file;
    Position m_position;
    bool m_isPcapng = false;
    bool m_atEnd = false;
    std::optional<Error> m_flaw;
    QByteArrayList m_comments;
};

} // namespace lidarscope::recording
