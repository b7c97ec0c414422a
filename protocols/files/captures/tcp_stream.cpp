#include "protocols/files/captures/tcp_stream.h"

namespace lidarscope::recording {

void TcpStream::add(const Segment &segment, const Sink &sink)
{
    constexpr auto longestWait = 3s;
    constexpr qsizetype mostBytesBehindGap = 4 << 20;
    constexpr std::size_t mostWaitingSegments = 4096;
    if (!m_firstSequence || (segment.opens && segment.sequence != m_firstSequence)) {
        finish(sink);
        *this = {};
        m_firstSequence = segment.sequence;
    }
    const quint32 due = m_firstSequence.value_or(0) + static_cast<quint32>(m_delivered);
    const qint64 at = m_delivered + static_cast<qint32>(segment.sequence - due);
    if (segment.closes && !m_end)
        m_end = at + segment.payload.size();
    if (segment.payload.isEmpty())
        return;
    if (m_waiting.empty())
        m_waitingSince = segment.time;
    QByteArray &slot = m_waiting[at];
    if (segment.payload.size() > slot.size()) {
        m_waitingBytes += segment.payload.size() - slot.size();
        slot = segment.payload;
    }
    deliver(sink, false);
    while (!m_waiting.empty() && (segment.time - m_waitingSince > longestWait ||
                                  m_waitingBytes > mostBytesBehindGap || m_waiting.size() > mostWaitingSegments)) {
        deliver(sink, true);
        m_waitingSince = segment.time;
    }
}

void TcpStream::finish(const Sink &sink)
{
    while (!m_waiting.empty())
        deliver(sink, true);
}

void TcpStream::deliver(const Sink &sink, bool skipsGap)
{
    if (skipsGap)
        m_delivered = m_waiting.begin()->first;
    while (!m_waiting.empty() && m_waiting.begin()->first <= m_delivered) {
        const auto segment = m_waiting.extract(m_waiting.begin());
        m_waitingBytes -= segment.mapped().size();
        const QByteArray fresh = segment.mapped().mid(m_delivered - segment.key());
        m_delivered += fresh.size();
        if (!fresh.isEmpty())
            sink(fresh, std::exchange(skipsGap, false));
    }
}

} // namespace lidarscope::recording
