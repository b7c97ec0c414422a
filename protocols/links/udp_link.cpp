#include "protocols/links/udp_link.h"

#include "protocols/links/native_socket.h"
#include "protocols/links/socket_buffers.h"
#include "protocols/links/socket_errors.h"

#include <QNetworkProxy>
#include <QUdpSocket>

namespace lidarscope {
namespace {

/// Whether it costs one datagram at most, and says nothing about the peer.
bool isPassing(std::error_code error)
{
    using enum std::errc;
    return error == operation_would_block || error == interrupted || error == no_buffer_space ||
           error == message_size;
}

} // namespace

UdpLink::UdpLink(Source source, int receiveBufferBytes)
    : m_source(std::move(source)),
      m_wantedBufferSize(receiveBufferBytes),
      m_connector(new QUdpSocket(this)),
      m_readable(new QSocketNotifier(QSocketNotifier::Read, this)),
      m_datagram(1 << 16, Qt::Uninitialized)
{
    m_connector->setProxy(QNetworkProxy::NoProxy);
    // Queued, because Qt goes on using its socket after this signal.
    connect(m_connector, &QUdpSocket::connected, this, &UdpLink::takeOverSocket, Qt::QueuedConnection);
    connect(m_connector, &QUdpSocket::errorOccurred, this, [this](QAbstractSocket::SocketError error) {
        emit failed(explainSocketError(error, m_connector->errorString(), m_source));
    });
    connect(m_readable, &QSocketNotifier::activated, this, &UdpLink::read);
}

void UdpLink::open()
{
    // Some devices answer to one fixed port. If it is taken, any free one is the next best.
    if (const quint16 preferred = m_source.options.value(u"local-port"_s).toUShort(); preferred != 0) {
        const QSignalBlocker quiet(m_connector);
        m_connector->bind(QHostAddress::AnyIPv4, preferred, QAbstractSocket::DontShareAddress);
    }
    m_connector->connectToHost(m_source.location, m_source.port);
}

void UdpLink::takeOverSocket()
{
    if (m_connector->state() != QAbstractSocket::ConnectedState)
        return;
    m_receiveBufferSize =
        resizeBuffer(*m_connector, QAbstractSocket::ReceiveBufferSizeSocketOption, m_wantedBufferSize);
    const auto socket = native_socket::duplicate(m_connector->socketDescriptor());
    m_connector->abort();
    if (!socket) {
        handleError(socket.error());
        return;
    }
    m_readable->setSocket(*socket);
    m_readable->setEnabled(true);
    emit opened();
}

void UdpLink::close()
{
    m_connector->disconnect(this);
    m_connector->abort();
    closeSocket();
}

void UdpLink::closeSocket()
{
    if (!m_readable->isValid())
        return;
    const qintptr socket = m_readable->socket();
    m_readable->setSocket(-1);
    native_socket::close(socket);
}

void UdpLink::send(const QByteArray &bytes)
{
    if (!m_readable->isValid())
        return;
    if (const auto sent = native_socket::send(m_readable->socket(), bytes); !sent)
        handleError(sent.error());
}

void UdpLink::read()
{
    lookForOverflow();
    // A flood must not keep timers from running. What is left activates the notifier again.
    constexpr int mostAtOnce = 512;
    for (int count = 0; count < mostAtOnce && m_readable->isValid(); ++count) {
        const auto size = native_socket::receive(m_readable->socket(), m_datagram);
        if (!size) {
            handleError(size.error());
            return;
        }
        emit received(QByteArray(m_datagram.constData(), static_cast<qsizetype>(*size)), steadyNow());
    }
}

void UdpLink::lookForOverflow()
{
    if (!m_nextOverflowCheck.hasExpired())
        return;
    m_nextOverflowCheck.setRemainingTime(100ms);
    const quint32 dropped = native_socket::droppedDatagrams(m_readable->socket());
    if (std::exchange(m_droppedDatagrams, dropped) < dropped)
        emit overflowed(m_receiveBufferSize);
}

void UdpLink::handleError(std::error_code error)
{
    if (isPassing(error))
        return;
    const auto kind = error == std::errc::connection_refused ? QAbstractSocket::ConnectionRefusedError
                                                             : QAbstractSocket::NetworkError;
    emit failed(explainSocketError(kind, QString::fromLocal8Bit(error.message()).trimmed(), m_source));
}

} // namespace lidarscope
