#include "protocols/devices/common/channel.h"

namespace lidarscope {

Channel::Channel(quint8 index, Framers framers)
    : m_index(index),
      m_lanes{{{std::move(framers.fromDevice)}, {std::move(framers.toDevice)}}},
      m_patience(framers.patience)
{}

void Channel::open(std::unique_ptr<Link> link)
{
    close();
    m_error.reset();
    m_firstReads.clear();
    m_bytesAtOpening = m_bytesReceived;
    m_link = link.release();
    m_link->setParent(this);
    connect(m_link, &Link::received, this, &Channel::receive);
    connect(m_link, &Link::failed, this, &Channel::fail);
    connect(m_link, &Link::overflowed, this, &Channel::overflowed);
    connect(m_link, &Link::opened, this, [this] {
        m_open = true;
        emit settled();
    });
    connect(m_link, &Link::ended, this, [this] {
        close();
        emit ended();
    });
    m_link->open();
}

void Channel::close()
{
    if (!m_link)
        return;
    m_link->disconnect(this);
    m_link->close();
    // This may run inside one of the link's own signals.
    std::exchange(m_link, nullptr)->deleteLater();
    m_open = false;
    flush();
}

void Channel::receive(const QByteArray &bytes, Timestamp time, Direction direction)
{
    constexpr qsizetype mostReadsKept = 256;
    constexpr quint64 mostBytesKept = 256 << 10;
    if (m_firstReads.size() < mostReadsKept && m_bytesReceived - m_bytesAtOpening < mostBytesKept)
        m_firstReads.append(bytes);
    feed(bytes, time, direction);
}

void Channel::fail(const Error &error)
{
    const bool wasOpen = m_open;
    m_error = error;
    close();
    if (wasOpen)
        emit lost(error);
    else
        emit settled();
}

void Channel::send(const QByteArray &bytes)
{
    if (!m_open)
        return;
    feed(bytes, now(), Direction::ToDevice);
    if (m_link)
        m_link->send(bytes);
}

bool Channel::setBaudRate(int rate)
{
    flush();
    return m_link && m_link->setBaudRate(rate);
}

void Channel::setDtr(bool asserted)
{
    if (m_link)
        m_link->setDtr(asserted);
}

void Channel::flush()
{
    for (const Direction direction : {Direction::ToDevice, Direction::FromDevice})
        lane(direction).framer->flush(sinkFor(direction));
}

void Channel::flushIfQuiet()
{
    const bool isQuiet = std::exchange(m_bytesAtLastCheck, m_bytesReceived) == m_bytesReceived;
    m_quietChecks = isQuiet ? std::min(m_quietChecks + 1, m_patience) : 0;
    if (m_quietChecks == m_patience)
        flush();
}

void Channel::feed(const QByteArray &bytes, Timestamp time, Direction direction)
{
    if (direction == Direction::FromDevice)
        m_bytesReceived += bytes.size();
    lane(direction).time = time;
    lane(direction).framer->feed(bytes, sinkFor(direction));
}

FrameSink Channel::sinkFor(Direction direction)
{
    return [this, direction](const Frame &frame) {
        Lane &from = lane(direction);
        if (direction == Direction::ToDevice)
            lane(Direction::FromDevice).framer->observeRequest(frame);
        const qint64 offset = from.offset;
        from.offset += frame.type->reassembled ? 0 : frame.bytes.size();
        emit framed({.time = from.time,
                     .offset = offset,
                     .type = frame.type,
                     .bytes = frame.bytes.toByteArray(),
                     .direction = direction,
                     .channel = m_index,
                     .fault = frame.fault});
    };
}

} // namespace lidarscope
