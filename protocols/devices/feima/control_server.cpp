#include "protocols/devices/feima/control_server.h"

#include "protocols/devices/common/emulation/listening.h"
#include "protocols/devices/feima/methods.h"
#include "protocols/devices/feima/ports.h"

#include <QHttpServer>
#include <QTcpServer>
#include <QTcpSocket>
#include <QWebSocket>

namespace lidarscope::feima {
namespace {

QHttpServerResponse httpResponse(const Request &request, const Reply &reply)
{
    if (reply.kind == Reply::Kind::NoSuchMethod)
        return {u"404 page not found"_s, QHttpServerResponse::StatusCode::NotFound};
    if (!reply.isDone())
        return QJsonObject{{u"status"_s, 1}, {u"message"_s, reply.reason}, {u"data"_s, QJsonValue()}};
    const auto method = methodAt(request.path);
    if (method == Method::GetSysTime || method == Method::GetCameraInfo)
        return reply.result.toObject();
    return QJsonObject{{u"status"_s, 0},
                       {u"message"_s, QJsonValue()},
                       {method == Method::GetRecordPointList ? u"result"_s : u"data"_s, reply.result}};
}

QByteArray rpcError(const QJsonValue &id, int code, const QString &message)
{
    return writeJson(QJsonObject{{u"jsonrpc"_s, u"2.0"_s},
                                 {u"id"_s, id},
                                 {u"error"_s, QJsonObject{{u"code"_s, code}, {u"message"_s, message}}}});
}

void sendUnlessBehind(QWebSocket &socket, const QByteArray &text)
{
    constexpr qint64 longestBacklog = 1 << 20;
    if (!text.isEmpty() && socket.bytesToWrite() < longestBacklog)
        socket.sendTextMessage(QString::fromUtf8(text));
}

} // namespace

ControlServer::ControlServer(Handler handler, Faults &faults)
    : m_handler(std::move(handler)), m_faults(&faults), m_http(std::make_unique<QHttpServer>())
{
    m_http->route(u"/<arg>/<arg>"_s, [this](const QString &, const QString &, const QHttpServerRequest &http) {
        Request request{http.url().path()};
        for (const auto &[name, value] : http.query().queryItems(QUrl::FullyDecoded))
            request.arguments.insert(name, value);
        return httpResponse(request, m_handler(request));
    });
    if (!faults.has("no-websocket"_L1))
        serveWebSockets();
}

ControlServer::~ControlServer()
{
    for (QWebSocket *socket : std::as_const(m_sockets)) {
        socket->disconnect(this);
        delete socket;
    }
}

Result<quint16> ControlServer::listen(const QHostAddress &host, quint16 port)
{
    auto server = std::make_unique<QTcpServer>();
    if (!server->listen(host, port))
        return failure(cannotListen(host, port, server->errorString()));
    m_server = server.release();
    if (m_faults->has("garbage"_L1))
        serveGarbage();
    else
        m_http->bind(m_server);
    followFaults();
    return m_server->serverPort();
}

void ControlServer::followFaults()
{
    if (m_faults->has("silent"_L1))
        m_server->pauseAccepting();
    else
        m_server->resumeAccepting();
}

void ControlServer::serveGarbage()
{
    m_server->setParent(this);
    connect(m_server, &QTcpServer::newConnection, this, [this] {
        while (QTcpSocket *client = m_server->nextPendingConnection()) {
            connect(client, &QTcpSocket::disconnected, client, &QObject::deleteLater);
            connect(client, &QTcpSocket::readyRead, this, [this, client] {
                client->write(m_faults->garble(client->readAll()));
                client->disconnectFromHost();
            });
        }
    });
}

void ControlServer::serveWebSockets()
{
#if QT_VERSION >= QT_VERSION_CHECK(6, 8, 0)
    m_http->addWebSocketUpgradeVerifier(this, [](const QHttpServerRequest &request) {
        return request.url().path() == webSocketPath ? QHttpServerWebSocketUpgradeResponse::accept()
                                                     : QHttpServerWebSocketUpgradeResponse::passToNext();
    });
#else
    // Only a path with a route is upgraded, and the route must write nothing.
    m_http->route(QString(webSocketPath), [](QHttpServerResponder &&) {});
#endif
    connect(m_http.get(), &QHttpServer::newWebSocketConnection, this, [this] {
        constexpr qsizetype mostClients = 32;
        while (auto pending = m_http->nextPendingWebSocketConnection()) {
            if (m_sockets.size() >= mostClients)
                m_sockets.first()->close();
            QWebSocket *socket = m_sockets.emplace_back(pending.release());
            socket->setParent(this);
            socket->setMaxAllowedIncomingFrameSize(largestJson);
            socket->setMaxAllowedIncomingMessageSize(largestJson);
            connect(socket, &QWebSocket::textMessageReceived, this, [this, socket](const QString &text) {
                if (!m_faults->has("silent"_L1))
                    sendUnlessBehind(*socket, answerRpc(text.toUtf8()));
            });
            connect(socket, &QWebSocket::disconnected, this, [this, socket] {
                m_sockets.removeOne(socket);
                socket->deleteLater();
            });
        }
    });
}

QByteArray ControlServer::answerRpc(const QByteArray &text)
{
    const auto message = parseJson(text);
    if (!message)
        return rpcError({}, -32700, u"Parse error"_s);
    const Request request = readRpcRequest(text);
    if (request.path.isEmpty())
        return rpcError({}, -32600, u"Invalid Request"_s);
    const Reply reply = m_handler(request);
    const QJsonValue id = (*message)[u"id"];
    if (id.isUndefined())
        return {};
    if (!reply.isDone())
        return rpcError(id, reply.kind == Reply::Kind::NoSuchMethod ? rpcNoSuchMethod : -32000, reply.reason);
    return writeJson(QJsonObject{{u"jsonrpc"_s, u"2.0"_s}, {u"id"_s, id}, {u"result"_s, reply.result}});
}

void ControlServer::notify(const QString &name, const QJsonObject &params)
{
    broadcast(writeJson(QJsonObject{{u"jsonrpc"_s, u"2.0"_s}, {u"method"_s, name}, {u"params"_s, params}}));
}

void ControlServer::broadcast(const QByteArray &text)
{
    // Sending can end a connection, which changes the list.
    const QList<QWebSocket *> sockets = m_sockets;
    for (QWebSocket *socket : sockets)
        sendUnlessBehind(*socket, text);
}

} // namespace lidarscope::feima
