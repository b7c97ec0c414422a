#include "protocols/links/http_reply_reader.h"

#include "protocols/base/http.h"

namespace lidarscope {
namespace {

constexpr qsizetype longestHead = 16 << 10;

} // namespace

HttpReplyReader::Progress HttpReplyReader::feed(const QByteArray &bytes)
{
    m_input += bytes;
    m_bytesReceived += bytes.size();
    if (m_reply.isEmpty())
        readHead();
    if (std::max(m_bytesReceived, m_bodyLength.value_or(0)) > largestReply)
        return Progress::TooLarge;
    if (m_reply.isEmpty()) {
        const bool mayBeHttp = QByteArray("HTTP/").startsWith(m_input.left(5)) && m_input.size() < longestHead;
        return mayBeHttp ? Progress::Reading : Progress::Ended;
    }
    const bool isWhole = m_chunked ? joinChunks() : m_bodyLength && m_input.size() >= *m_bodyLength;
    return isWhole ? Progress::Ended : Progress::Reading;
}

void HttpReplyReader::readHead()
{
    const qsizetype end = m_input.indexOf("\r\n\r\n");
    if (end < 0)
        return;
    m_reply = m_input.first(end + 4);
    m_input.remove(0, m_reply.size());
    m_bodyLength = contentLength(m_reply);
    m_chunked = isChunked(m_reply);
}

bool HttpReplyReader::joinChunks()
{
    for (;;) {
        const qsizetype lineEnd = m_input.left(longestChunkLine).indexOf("\r\n");
        if (lineEnd < 0)
            return m_input.size() >= longestChunkLine;
        const qsizetype size = chunkSize(m_input.first(lineEnd)).value_or(-1);
        // What is no chunk is handed over as it stands, for the decoder to report.
        if (size < 0 || size > largestReply)
            return true;
        if (size == 0) {
            m_input.clear();
            return true;
        }
        if (m_input.size() < lineEnd + size + 4)
            return false;
        m_reply += m_input.sliced(lineEnd + 2, size);
        m_input.remove(0, lineEnd + size + 4);
    }
}

} // namespace lidarscope
