#pragma once

#include "protocols/devices/common/decoder.h"
#include "protocols/links/link.h"

namespace lidarscope {

/// One link of a live device. The decoder gets all that passes, in both directions.
class Channel : public QObject
{
    Q_OBJECT

public:
    Channel(quint8 index, MeasurementSource &source, Decoder &decoder);

    /// Takes over `link` and opens it, in place of any earlier one.
    void open(std::unique_ptr<Link> link);
    void close();
    bool isOpen() const { return m_open; }
    /// Why the link failed, since it was last opened.
    const std::optional<Error> &error() const { return m_error; }

    void send(const QByteArray &bytes);
    /// What arrived at the old rate is flushed first, so that it cannot pass for an answer at the new one.
    /// False if the port refuses the rate.
    bool setBaudRate(int rate);
    void setDtr(bool asserted);
    /// Hands over what the framers hold back.
    void flush() { m_decoder->flush(m_index); }
    quint64 bytesReceived() const { return m_bytesReceived; }
    /// The first reads since the link was opened, which tell what is there if it is not what was expected.
    const QList<QByteArray> &firstReads() const { return m_firstReads; }

signals:
    void overflowed(int bufferSize);
    /// The link opened, or failed to.
    void settled();
    /// The link failed after it had opened.
    void lost(const lidarscope::Error &error);

private:
    void receive(const QByteArray &bytes, Instant time);
    void fail(const Error &error);

    quint8 m_index;
    Reporter m_reporter;
    Decoder *m_decoder;
    Link *m_link = nullptr;
    bool m_open = false;
    std::optional<Error> m_error;
    quint64 m_bytesReceived = 0;
    quint64 m_bytesAtOpening = 0;
    QList<QByteArray> m_firstReads;
};

} // namespace lidarscope
