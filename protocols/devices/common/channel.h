#pragma once

#include "protocols/links/link.h"
#include "protocols/wire/framer.h"

namespace lidarscope {

/// One link with a framer for each direction: bytes in, packets out.
class Channel : public QObject
{
    Q_OBJECT

public:
    Channel(quint8 index, Framers framers);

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
    void flush();
    /// Flushes once `Framers::patience` has run out, so that a cut packet holds up no later one for long.
    void flushIfQuiet();
    quint64 bytesReceived() const { return m_bytesReceived; }
    /// The first reads since the link was opened, which tell what is there if it is not what was expected.
    const QList<QByteArray> &firstReads() const { return m_firstReads; }
    /// Frames bytes, and sends nothing.
    void feed(const QByteArray &bytes, Timestamp time, Direction direction);
    /// Whether what the device sends is framed the same however it is split.
    bool isByteStream() const { return dynamic_cast<const StreamFramer *>(m_lanes[0].framer.get()) != nullptr; }

signals:
    void overflowed(int bufferSize);
    /// The packet has no id yet.
    void framed(const lidarscope::Packet &packet);
    /// The link opened, or failed to.
    void settled();
    /// The link failed after it had opened.
    void lost(const lidarscope::Error &error);
    void ended();

private:
    struct Lane
    {
        std::unique_ptr<Framer> framer;
        qint64 offset = 0;
        Timestamp time;
    };

    Lane &lane(Direction direction) { return m_lanes[direction == Direction::FromDevice ? 0 : 1]; }
    FrameSink sinkFor(Direction direction);
    void receive(const QByteArray &bytes, Timestamp time, Direction direction);
    void fail(const Error &error);

    quint8 m_index;
    std::array<Lane, 2> m_lanes;
    Link *m_link = nullptr;
    bool m_open = false;
    std::optional<Error> m_error;
    quint64 m_bytesReceived = 0;
    quint64 m_bytesAtOpening = 0;
    QList<QByteArray> m_firstReads;
    quint64 m_bytesAtLastCheck = 0;
    int m_patience;
    int m_quietChecks = 0;
};

} // namespace lidarscope
