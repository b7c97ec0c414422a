#pragma once

#include "protocols/files/captures/ip_decoder.h"

#include <functional>

namespace lidarscope::recording {

/// Puts one direction of a TCP connection in order, from wherever the capture joins it.
class TcpStream
{
public:
    /// `afterGap` means that bytes before these were never captured.
    using Sink = std::function<void(const QByteArray &bytes, bool afterGap)>;

    void add(const Segment &segment, const Sink &sink);
    /// Gives up waiting for what is missing.
    void finish(const Sink &sink);
    /// Whether all up to the end of the connection has been handed over.
    bool hasClosed() const { return m_end && m_delivered >= *m_end && m_waiting.empty(); }

private:
    void deliver(const Sink &sink, bool skipsGap);

    std::optional<quint32> m_firstSequence;
    /// Counted from `m_firstSequence`, so that it does not come round.
    qint64 m_delivered = 0;
    std::map<qint64, QByteArray> m_waiting;
    qsizetype m_waitingBytes = 0;
    Timestamp m_waitingSince;
    /// Known once the closing segment has come, which can overtake data that was lost and is sent again.
    std::optional<qint64> m_end;
};

} // namespace lidarscope::recording
