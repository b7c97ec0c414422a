#include "tests/protocols/devices/feima/scripted_scanner.h"

#include "tests/support/hand_made.h"
#include "tests/support/waiting.h"

#include <QJsonDocument>

namespace lidarscope::feima {

ScriptedScanner::ScriptedScanner()
{
    for (QTcpServer *server : {&m_control, &version2, &clouds, &poses}) {
        if (!server->listen(QHostAddress::LocalHost))
            qFatal("Cannot listen on loopback");
    }
    m_address = u"feima://127.0.0.1:%1?v2=%2&cloud=%3&pose=%4"_s.arg(m_control.serverPort())
                    .arg(version2.serverPort())
                    .arg(clouds.serverPort())
                    .arg(poses.serverPort());
    connect(&m_control, &QTcpServer::newConnection, this, [this] {
        while (QTcpSocket *client = m_control.nextPendingConnection())
            connect(client, &QTcpSocket::readyRead, this, [this, client] { serve(client); });
    });
    connect(&m_upgrader, &QWebSocketServer::newConnection, this, [this] {
        socket = m_upgrader.nextPendingConnection();
        connect(socket, &QWebSocket::textMessageReceived, this, &ScriptedScanner::answerRpc);
    });
}

ScriptedScanner::~ScriptedScanner()
{
    delete socket;
}

QString ScriptedScanner::address() const
{
    return m_address;
}

void ScriptedScanner::push(const QByteArray &json)
{
    socket->sendTextMessage(QString::fromUtf8(json).replace(u'\'', u'"'));
}

void ScriptedScanner::shut(QTcpServer &server)
{
    // The port stays bound, so that no other test's server can get it.
    const quint16 port = server.serverPort();
    server.close();
    if (!(new QTcpSocket(&server))->bind(QHostAddress::LocalHost, port, QAbstractSocket::DontShareAddress))
        qFatal("Cannot keep a port");
}

QTcpSocket *ScriptedScanner::clientOf(QTcpServer &server)
{
    if (!testing::eventually([&] { return server.hasPendingConnections(); }))
        qFatal("No client came");
    return server.nextPendingConnection();
}

qsizetype ScriptedScanner::count(const QByteArray &path) const
{
    return std::ranges::count_if(calls, [&](const QByteArray &call) { return call.contains(path); });
}

void ScriptedScanner::serve(QTcpSocket *client)
{
    const QByteArray request = client->peek(1 << 16);
    if (!request.endsWith("\r\n\r\n"))
        return;
    client->disconnect(this);
    const QByteArray target = request.split(' ').value(1);
    if (target == "/ws" && acceptsWebSocket) {
        m_upgrader.handleConnection(client);
        return;
    }
    calls += "http " + target;
    const QByteArray path = target.split('?').first();
    QByteArray reply = "HTTP/1.1 404 Not Found\r\nContent-Length: 0\r\n\r\n";
    if (results.contains(path))
        reply = testing::httpOk("{'status':0,'message':null,'data':" + results[path] + '}');
    client->readAll();
    client->write(httpReplies.value(path, reply).replace('\'', '"'));
    client->disconnectFromHost();
}

void ScriptedScanner::answerRpc(const QString &text)
{
    const QJsonDocument request = QJsonDocument::fromJson(text.toUtf8());
    const QByteArray path = request[u"method"].toString().toUtf8();
    calls += "ws " + path;
    if (ignored.contains(path) || request[u"jsonrpc"] != u"2.0"_s) {
        ignoredId = request[u"id"].toInteger();
        return;
    }
    const QByteArray outcome =
        results.contains(path) ? "'result':" + results[path] : "'error':{'code':-32601,'message':'No'}";
    push("{'jsonrpc':'2.0','id':" + QByteArray::number(request[u"id"].toInteger()) + ',' + outcome + '}');
}

} // namespace lidarscope::feima
