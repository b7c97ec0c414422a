#include "protocols/links/web_socket_link.h"

#include "protocols/base/http.h"
#include "protocols/links/socket_errors.h"

#include <QNetworkProxy>
#include <QWebSocket>

namespace lidarscope {

WebSocketLink::WebSocketLink(Source source)
    : m_source(std::move(source)), m_socket(new QWebSocket(QString(), QWebSocketProtocol::VersionLatest, this))
{
    m_socket->setProxy(QNetworkProxy::NoProxy);
    m_socket->setMaxAllowedIncomingFrameSize(largestWebMessage);
    m_socket->setMaxAllowedIncomingMessageSize(largestWebMessage);
    connect(m_socket, &QWebSocket::connected, this, &Link::opened);
    connect(m_socket, &QWebSocket::textMessageReceived, this,
            [this](const QString &text) { emit received(text.toUtf8(), steadyNow()); });
    connect(m_socket, &QWebSocket::binaryMessageReceived, this,
            [this](const QByteArray &bytes) { emit received(bytes, steadyNow()); });
    connect(m_socket, &QWebSocket::disconnected, this, &WebSocketLink::fail);
#if QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
    connect(m_socket, &QWebSocket::errorOccurred, this, &WebSocketLink::fail);
#else
    connect(m_socket, qOverload<QAbstractSocket::SocketError>(&QWebSocket::error), this, &WebSocketLink::fail);
#endif
}

void WebSocketLink::open()
{
    m_socket->open(QUrl(u"ws://"_s + m_source.endpoint() + m_source.options.value(u"path"_s)));
}

void WebSocketLink::close()
{
    m_socket->disconnect(this);
    // This may run inside the socket's own reading, which goes on to use what an abort would take away.
    QMetaObject::invokeMethod(m_socket, &QWebSocket::abort, Qt::QueuedConnection);
}

void WebSocketLink::send(const QByteArray &bytes)
{
    if (m_socket->bytesToWrite() > longestSocketBacklog) {
        emit failed(takesNoMoreData(m_source));
        return;
    }
    m_socket->sendTextMessage(QString::fromUtf8(bytes));
}

void WebSocketLink::fail()
{
    const QAbstractSocket::SocketError error = m_socket->error();
    const bool tooLarge = m_socket->closeCode() == QWebSocketProtocol::CloseCodeTooMuchData;
    close();
    if (tooLarge)
        emit failed({tr("A message from %1 is larger than the %2 KiB that Lidarscope accepts.")
                         .arg(m_source.endpoint())
                         .arg(largestWebMessage >> 10)});
    else if (error == QAbstractSocket::UnknownSocketError)
        emit failed({tr("%1 closed the WebSocket, or did not accept one.").arg(m_source.endpoint())});
    else
        emit failed(explainSocketError(error, printable(m_socket->errorString()), m_source));
}

} // namespace lidarscope
