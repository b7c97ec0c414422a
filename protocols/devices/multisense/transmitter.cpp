#include "protocols/devices/multisense/transmitter.h"

namespace lidarscope::multisense {
namespace {

constexpr qint64 nanosecondsPerByte = 8;
/// A millisecond's worth, which is as fine as timers go. A timer that is late earns no more.
constexpr qint64 largestBurst = 125'000;
constexpr qsizetype longestBacklog = 24 << 20;

} // namespace

Transmitter::Transmitter(std::function<void(const QByteArray &)> send) : m_send(std::move(send))
{
    m_sinceCredit.start();
    m_timer.setTimerType(Qt::PreciseTimer);
    m_timer.setInterval(1);
    m_timer.callOnTimeout([this] { drain(); });
}

void Transmitter::enqueue(const QList<QByteArray> &datagrams)
{
    if (m_waitingBytes > longestBacklog)
        return;
    for (const QByteArray &datagram : datagrams) {
        m_waiting.push_back(datagram);
        m_waitingBytes += datagram.size();
    }
    if (!m_timer.isActive())
        m_timer.start();
}

void Transmitter::drain()
{
    m_credit = std::min(largestBurst, m_credit + m_sinceCredit.nsecsElapsed() / nanosecondsPerByte);
    m_sinceCredit.start();
    while (!m_waiting.empty() && m_credit > 0) {
        m_credit -= m_waiting.front().size();
        m_waitingBytes -= m_waiting.front().size();
        m_send(m_waiting.front());
        m_waiting.pop_front();
    }
    if (m_waiting.empty())
        m_timer.stop();
}

} // namespace lidarscope::multisense
