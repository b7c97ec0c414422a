#pragma once

#include <QByteArray>

#include <optional>

namespace lidarscope {

/// Gathers one HTTP reply from the bytes of its connection.
class HttpReplyReader
{
public:
    static constexpr qsizetype largestReply = 1 << 20;

    enum class Progress : quint8 {
        Reading,
        /// The reply is whole, or is not HTTP.
        Ended,
        TooLarge,
    };

    /// It is not to be called again once it has returned something other than `Reading`.
    Progress feed(const QByteArray &bytes);
    /// The head, then the body with any chunks joined.
    QByteArray reply() const { return m_reply + m_input; }

private:
    void readHead();
    /// Returns whether the body has ended.
    bool joinChunks();

    /// What has arrived, and is not yet part of `m_reply`.
    QByteArray m_input;
    QByteArray m_reply;
    qint64 m_bytesReceived = 0;
    std::optional<qint64> m_bodyLength;
    bool m_chunked = false;
};

} // namespace lidarscope
