#include "protocols/recording/web_splitter.h"

#include "protocols/core/bytes.h"

namespace lidarscope::recording {
namespace {

constexpr qsizetype largestWebMessage = 2 << 20;

QByteArray headerValue(const QByteArray &head, const QByteArray &name)
{
    for (const QByteArray &line : head.toLower().split('\n')) {
        if (line.startsWith(name + ':'))
            return line.sliced(name.size() + 1).trimmed();
    }
    return {};
}

/// Appends the chunks that start at `at` to `body`, and returns where they end, or 0 if they do not yet.
qsizetype joinChunks(const QByteArray &input, qsizetype at, QByteArray &body)
{
    for (qsizetype lineEnd = 0; (lineEnd = input.indexOf("\r\n", at)) >= 0;) {
        bool isNumber = false;
        const qsizetype size = input.sliced(at, lineEnd - at).split(';').first().trimmed().toUInt(&isNumber, 16);
        if (!isNumber)
            return input.size();
        at = lineEnd + size + 4;
        if (at > input.size())
            break;
        if (size == 0)
            return at;
        body += input.sliced(lineEnd + 2, size);
    }
    return 0;
}

} // namespace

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
    while (!m_input.isEmpty()) {
        // No frame starts with a capital letter, unless it uses an extension.
        const bool isHttp = m_input.front() >= 'A' && m_input.front() <= 'Z';
        const qsizetype used = isHttp ? takeHttp(messages, atEnd) : takeFrame(messages);
        if (used == 0)
            break;
        m_input.remove(0, used);
    }
    if (m_input.size() + m_fragments.size() > largestWebMessage)
        *this = {};
    return messages;
}

qsizetype WebSplitter::takeHttp(QList<Message> &messages, bool atEnd) const
{
    const bool isReply = QByteArray("HTTP/").startsWith(m_input.left(5));
    if (!isReply && !QByteArray("GET ").startsWith(m_input.left(4)))
        return m_input.size();
    const qsizetype headEnd = m_input.indexOf("\r\n\r\n");
    if (headEnd < 0)
        return 0;
    QByteArray message = m_input.first(headEnd + 4);
    if (!headerValue(message, "upgrade").isEmpty())
        return message.size();

    qsizetype end = message.size();
    bool hasLength = false;
    const qsizetype length = headerValue(message, "content-length").toUInt(&hasLength);
    if (headerValue(message, "transfer-encoding").contains("chunked")) {
        end = joinChunks(m_input, end, message);
    } else if (hasLength) {
        end = end + length <= m_input.size() ? end + length : 0;
        message = m_input.first(end);
    } else if (isReply) {
        end = atEnd ? m_input.size() : 0;
        message = m_input;
    }
    if (end > 0)
        messages.append({message});
    return end;
}

qsizetype WebSplitter::takeFrame(QList<Message> &messages)
{
    constexpr quint8 reservedBits = 0x70;
    constexpr quint8 controlBit = 0x08;
    if (m_input.size() < 2)
        return 0;
    const quint8 first = byteAt(m_input, 0);
    if ((first & reservedBits) || (first & 0x07) > 2)
        return m_input.size();
    const bool isMasked = byteAt(m_input, 1) & 0x80;
    quint64 length = byteAt(m_input, 1) & 0x7f;
    const qsizetype maskAt = 2 + (length == 126 ? 2 : 0) + (length == 127 ? 8 : 0);
    const qsizetype payloadAt = maskAt + (isMasked ? 4 : 0);
    if (m_input.size() < payloadAt)
        return 0;
    if (length >= 126)
        length = length == 126 ? bigAt<quint16>(m_input, 2) : bigAt<quint64>(m_input, 2);
    if (length > largestWebMessage)
        return m_input.size();
    const qsizetype end = payloadAt + static_cast<qsizetype>(length);
    if (m_input.size() < end)
        return 0;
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
