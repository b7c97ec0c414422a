#pragma once

#include <QByteArrayList>

#include <optional>

namespace lidarscope::recording {

/// Cuts one direction of a captured connection into the messages that the HTTP and WebSocket links deliver.
/// What is neither is dropped, up to the end of its segment.
class WebSplitter
{
public:
    struct Message
    {
        /// Of HTTP, the head and the body without its chunking.
        QByteArray bytes;
        bool isWebSocket = false;
    };

    /// Whether a server that sends this may be speaking either.
    static bool startsLikeServer(QByteArrayView bytes);

    /// `atEnd` means that the connection has closed, which ends a reply that gives no length.
    QList<Message> feed(const QByteArray &bytes, bool atEnd = false);

private:
    /// An HTTP message whose head is whole. Keeping it spares reading that again for each segment of the body.
    struct OpenMessage
    {
        QByteArray bytes;
        bool isChunked;
        /// Empty if the body lasts until the connection closes.
        std::optional<qsizetype> bodyLength;
    };

    // Each returns how many bytes it has used, or nothing while it needs more.
    std::optional<qsizetype> takeHead();
    std::optional<qsizetype> takeBody(QList<Message> &messages, bool atEnd);
    std::optional<qsizetype> takeChunk(QList<Message> &messages);
    std::optional<qsizetype> takeFrame(QList<Message> &messages);

    QByteArray m_input;
    /// How much of `m_input` has been searched for the end of a head.
    qsizetype m_searched = 0;
    std::optional<OpenMessage> m_open;
    /// The WebSocket message whose frames are arriving.
    QByteArray m_fragments;
};

} // namespace lidarscope::recording
