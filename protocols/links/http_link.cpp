#include "protocols/links/http_link.h"

namespace lidarscope {

HttpLink::HttpLink(const Source &source) : m_endpoint(source.endpoint()), m_socket(source)
{
    connect(&m_socket, &Link::opened, this, &Link::opened);
    connect(&m_socket, &Link::received, this, &HttpLink::take);
    connect(&m_socket, &Link::failed, this, [this](const Error &error) {
        // A reply that gives no length ends with its connection.
        deliver();
        emit failed(error);
    });
}

void HttpLink::close()
{
    m_finished = true;
    m_socket.close();
}

void HttpLink::take(const QByteArray &bytes)
{
    if (m_finished)
        return;
    const HttpReplyReader::Progress progress = m_reader.feed(bytes);
    if (progress == HttpReplyReader::Progress::TooLarge) {
        close();
        emit failed({tr("The reply from %1 is larger than the %2 KiB that Lidarscope accepts.")
                         .arg(m_endpoint)
                         .arg(HttpReplyReader::largestReply >> 10)});
    } else if (progress == HttpReplyReader::Progress::Ended) {
        deliver();
    }
}

void HttpLink::deliver()
{
    const QByteArray reply = m_reader.reply();
    if (!std::exchange(m_finished, true) && !reply.isEmpty())
        emit received(reply, steadyNow());
}

} // namespace lidarscope
