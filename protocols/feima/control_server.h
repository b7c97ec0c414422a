#pragma once

#include "protocols/feima/messages.h"

#include <QHostAddress>
#include <QObject>

class QHttpServer;
class QTcpServer;
class QWebSocket;

namespace lidarscope::feima {

/// The emulator's control port: HTTP and JSON-RPC over a WebSocket, with the envelopes that the vendor shows.
class ControlServer : public QObject
{
    Q_OBJECT

public:
    using Handler = std::function<Reply(const Request &)>;

    struct Behaviour
    {
        bool webSocket = true;
        /// Connections are made, and never served.
        bool silent = false;
    };

    ControlServer(Handler handler, const Behaviour &behaviour);
    ~ControlServer() override;

    /// Returns the port.
    Result<quint16> listen(const QHostAddress &host, quint16 port);
    void notify(const QString &name, const QJsonObject &params);
    void broadcast(const QByteArray &text);

private:
    void serveWebSockets();
    QByteArray answerRpc(const QByteArray &text);

    Handler m_handler;
    Behaviour m_behaviour;
    std::unique_ptr<QHttpServer> m_http;
    QList<QWebSocket *> m_sockets;
};

} // namespace lidarscope::feima
