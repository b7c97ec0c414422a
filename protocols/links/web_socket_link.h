#pragma once

#include "protocols/links/link.h"

class QWebSocket;

namespace lidarscope {

/// A WebSocket at the `path` option of its source. It keeps message boundaries, and sends text.
class WebSocketLink : public Link
{
    Q_OBJECT

public:
    explicit WebSocketLink(Source source);

    void open() override;
    void close() override;
    void send(const QByteArray &bytes) override;

private:
    void fail();

    Source m_source;
    QWebSocket *m_socket;
};

} // namespace lidarscope
