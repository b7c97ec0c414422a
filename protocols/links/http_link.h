#pragma once

#include "protocols/links/http_reply_reader.h"
#include "protocols/links/tcp_link.h"

namespace lidarscope {

/// One HTTP exchange on a connection of its own. It sends a whole request, and delivers the whole reply at once:
/// its head, then its body with any chunks joined.
///
/// QNetworkAccessManager would send a GET again when the connection closes unanswered, and cannot be told not to.
/// Some devices take a GET as the order to restart or to erase.
class HttpLink : public Link
{
    Q_OBJECT

public:
    explicit HttpLink(const Source &source);

    void open() override { m_socket.open(); }
    void close() override;
    void send(const QByteArray &bytes) override { m_socket.send(bytes); }

private:
    void take(const QByteArray &bytes);
    void deliver();

    QString m_endpoint;
    TcpLink m_socket;
    HttpReplyReader m_reader;
    bool m_finished = false;
};

} // namespace lidarscope
