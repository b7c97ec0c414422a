#include "protocols/links/tcp_link.h"

#include "protocols/links/socket_errors.h"

#include <QNetworkProxy>
#include <QTcpSocket>

namespace lidarscope {

TcpLink::TcpLink(Source source) : m_source(std::move(source)), m_socket(new QTcpSocket(this))
{
    constexpr qint64 readBufferSize = 16 << 20;
    m_socket->setProxy(QNetworkProxy::NoProxy);
    m_socket->setReadBufferSize(readBufferSize);
    connect(m_socket, &QTcpSocket::connected, this, [this] {
        m_socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        emit opened();
    });
    connect(m_socket, &QTcpSocket::readyRead, this, [this] { emit received(m_socket->readAll(), steadyNow()); });
    connect(m_socket, &QTcpSocket::errorOccurred, this, [this](QAbstractSocket::SocketError error) {
        if (error != QAbstractSocket::TemporaryError)
            emit failed(explainSocketError(error, m_socket->errorString(), m_source));
    });
}

void TcpLink::open()
{
    m_socket->connectToHost(m_source.location, m_source.port);
}

void TcpLink::close()
{
    m_socket->disconnect(this);
    m_socket->abort();
}

void TcpLink::send(const QByteArray &bytes)
{
    if (m_socket->bytesToWrite() > longestSocketBacklog) {
        emit failed(takesNoMoreData(m_source));
        return;
    }
    m_socket->write(bytes);
    m_socket->flush();
}

} // namespace lidarscope
