#pragma once

#include "protocols/devices/common/emulation/faults.h"
#include "protocols/devices/feima/messages.h"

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

    /// `faults` must outlive it.
    ControlServer(Handler handler, Faults &faults);
    ~ControlServer() override;

    /// Returns the port.
    Result<quint16> listen(const QHostAddress &host, quint16 port);
    /// While the scanner is silent, connections are made and not served.
    void followFaults();
    void notify(const QString &name, const QJsonObject &params);
    void broadcast(const QByteArray &text);

private:
    void serveGarbage();
    void serveWebSockets();
    QByteArray answerRpc(const QByteArray &text);

    Handler m_handler;
    Faults *m_faults;
    std::unique_ptr<QHttpServer> m_http;
    /// Null until it listens.
    QTcpServer *m_server = nullptr;
    QList<QWebSocket *> m_sockets;
};

} // namespace lidarscope::feima
