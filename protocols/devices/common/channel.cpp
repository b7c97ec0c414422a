#include "protocols/devices/common/channel.h"

#include "protocols/base/logging.h"

namespace lidarscope {

Channel::Channel(quint8 index, MeasurementSource &source, Decoder &decoder)
    : m_index(index), m_reporter(source), m_decoder(&decoder)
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

void Channel::receive(const QByteArray &bytes, Instant time)
{
    constexpr qsizetype mostReadsKept = 256;
    constexpr quint64 mostBytesKept = 256 << 10;
    if (m_firstReads.size() < mostReadsKept && m_bytesReceived - m_bytesAtOpening < mostBytesKept)
        m_firstReads.append(bytes);
    m_bytesReceived += bytes.size();
    m_decoder->feed(m_index, Direction::FromDevice, bytes, m_reporter.setLiveClock(time));
}

void Channel::fail(const Error &error)
{
    qCDebug(linkLog).noquote() << "Channel" << m_index << "failed:" << error.seen;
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
    m_decoder->feed(m_index, Direction::ToDevice, bytes, m_reporter.setLiveClock(steadyNow()));
    if (m_link)
        m_link->send(bytes);
}

bool Channel::setBaudRate(int rate)
{
    flush();
    const bool isTaken = m_link && m_link->setBaudRate(rate);
    qCDebug(linkLog) << "Baud rate" << rate << (isTaken ? "set" : "refused");
    return isTaken;
}

void Channel::setDtr(bool asserted)
{
    if (m_link)
        m_link->setDtr(asserted);
}

} // namespace lidarscope
