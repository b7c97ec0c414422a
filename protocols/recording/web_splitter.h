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
    // Each returns how many bytes it has used, which is 0 while it needs more.
    qsizetype takeHttp(QList<Message> &messages, bool atEnd) const;
    qsizetype takeFrame(QList<Message> &messages);

    QByteArray m_input;
    /// The WebSocket message whose frames are arriving.
    QByteArray m_fragments;
};

} // namespace lidarscope::recording
