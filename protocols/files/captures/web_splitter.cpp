#include "protocols/files/captures/web_splitter.h"

#include "protocols/base/bytes.h"
#include "protocols/base/http.h"

namespace lidarscope::recording {

bool WebSplitter::startsLikeServer(QByteArrayView bytes)
{
    constexpr quint8 wholeTextFrame = 0x81;
    return bytes.startsWith("HTTP/") ||
           (bytes.size() > 1 && byteAt(bytes, 0) == wholeTextFrame && byteAt(bytes, 1) < 0x80);
}

QList<WebSplitter::Message> WebSplitter::feed(const QByteArray &bytes, bool atEnd)
{
    QList<Message> messages;
    m_input += bytes;
    while (m_open || !m_input.isEmpty()) {
        std::optional<qsizetype> used;
        if (m_open)
            used = m_open->isChunked ? takeChunk(messages) : takeBody(messages, atEnd);
        else // No frame starts with a capital letter, unless it uses an extension.
            used = m_input.front() >= 'A' && m_input.front() <= 'Z' ? takeHead() : takeFrame(messages);
        if (!used)
            break;
        m_input.remove(0, *used);
        m_searched = 0;
    }
    if (m_input.size() + m_fragments.size() + (m_open ? m_open->bytes.size() : 0) > largestWebMessage)
        *this = {};
    return messages;
}

std::optional<qsizetype> WebSplitter::takeHead()
{
    constexpr QByteArrayView blankLine("\r\n\r\n");
    const bool isReply = QByteArray("HTTP/").startsWith(m_input.left(5));
    if (!isReply && !QByteArray("GET ").startsWith(m_input.left(4)))
        return m_input.size();
    const qsizetype end = m_input.indexOf(blankLine, std::max<qsizetype>(m_searched - blankLine.size(), 0));
    m_searched = m_input.size();
    if (end < 0)
        return std::nullopt;

    const QByteArray head = m_input.first(end + blankLine.size());
    if (headerValue(head, "upgrade").isEmpty()) {
        const auto length = contentLength(head);
        m_open = {head, isChunked(head), isReply ? length : length.value_or(0)};
    }
    return head.size();
}

std::optional<qsizetype> WebSplitter::takeBody(QList<Message> &messages, bool atEnd)
{
    if (m_open->bodyLength ? m_input.size() < *m_open->bodyLength : !atEnd)
        return std::nullopt;
    const qsizetype length = m_open->bodyLength.value_or(m_input.size());
    messages.append({std::exchange(m_open, std::nullopt)->bytes + m_input.first(length)});
    return length;
}

std::optional<qsizetype> WebSplitter::takeChunk(QList<Message> &messages)
{
    const qsizetype lineEnd = m_input.left(longestChunkLine).indexOf("\r\n");
    if (lineEnd < 0 && m_input.size() < longestChunkLine)
        return std::nullopt;
    const auto size = chunkSize(m_input.first(std::max<qsizetype>(lineEnd, 0)));
    const qsizetype end = size ? lineEnd + *size + 4 : m_input.size();
    if (end > m_input.size())
        return std::nullopt;
    if (size > 0)
        m_open->bytes += m_input.sliced(lineEnd + 2, *size);
    else
        messages.append({std::exchange(m_open, std::nullopt)->bytes});
    return end;
}

std::optional<qsizetype> WebSplitter::takeFrame(QList<Message> &messages)
{
    constexpr quint8 reservedBits = 0x70;
    constexpr quint8 controlBit = 0x08;
    if (m_input.size() < 2)
        return std::nullopt;
    const quint8 first = byteAt(m_input, 0);
    if ((first & reservedBits) || (first & 0x07) > 2)
        return m_input.size();
    const bool isMasked = byteAt(m_input, 1) & 0x80;
    quint64 length = byteAt(m_input, 1) & 0x7f;
    const qsizetype maskAt = 2 + (length == 126 ? 2 : 0) + (length == 127 ? 8 : 0);
    const qsizetype payloadAt = maskAt + (isMasked ? 4 : 0);
    if (m_input.size() < payloadAt)
        return std::nullopt;
    if (length >= 126)
        length = length == 126 ? bigAt<quint16>(m_input, 2) : bigAt<quint64>(m_input, 2);
    if (length > largestWebMessage)
        return m_input.size();
    const qsizetype end = payloadAt + static_cast<qsizetype>(length);
    if (m_input.size() < end)
        return std::nullopt;
    if (first & controlBit)
        return end;
    for (qsizetype at = payloadAt; at < end; ++at)
        m_fragments +=
            static_cast<char>(m_input.at(at) ^ (isMasked ? m_input.at(maskAt + (at - payloadAt) % 4) : 0));
    if (first & 0x80)
        messages.append({std::exchange(m_fragments, {}), true});
    return end;
}

} // namespace lidarscope::recording
