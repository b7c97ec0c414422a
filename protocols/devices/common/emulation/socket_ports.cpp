#include "protocols/base/logging.h"
#include "protocols/devices/common/emulation/device_port.h"
#include "protocols/devices/common/emulation/listening.h"
#include "protocols/links/socket_buffers.h"

#include <QNetworkDatagram>
#include <QPointer>
#include <QTcpServer>
#include <QTcpSocket>
#include <QUdpSocket>

namespace lidarscope {
namespace {

class UdpPort : public DevicePort
{
public:
    UdpPort()
    {
        connect(&m_socket, &QUdpSocket::readyRead, this, [this] {
            while (m_socket.hasPendingDatagrams()) {
                const QNetworkDatagram datagram = m_socket.receiveDatagram();
                if (!datagram.isValid())
                    return;
                m_peer = datagram.senderAddress();
                m_peerPort = static_cast<quint16>(datagram.senderPort());
                emit received(datagram.data());
            }
        });
    }

    bool listen(const QHostAddress &host, quint16 port)
    {
        if (!m_socket.bind(host, port, QUdpSocket::DontShareAddress))
            return false;
        // macOS refuses a datagram that is larger than the send buffer, which starts at 9216 bytes.
        constexpr int wantedSendBuffer = 1 << 20;
        resizeBuffer(m_socket, QAbstractSocket::SendBufferSizeSocketOption, wantedSendBuffer);
        return true;
    }
    QString errorString() const { return m_socket.errorString(); }
    Source address() const override
    {
        return clientAddress(Transport::Udp, m_socket.localAddress(), m_socket.localPort());
    }

    void send(const QByteArray &bytes) override
    {
        if (m_peerPort == 0 || m_socket.writeDatagram(bytes, m_peer, m_peerPort) >= 0)
            return;
        if (std::exchange(m_lastError, m_socket.error()) != m_socket.error())
            qCWarning(emulationLog).noquote()
                << "The emulator cannot send" << bytes.size() << "bytes:" << m_socket.errorString();
    }

private:
    QUdpSocket m_socket;
    QHostAddress m_peer;
    quint16 m_peerPort = 0;
    std::optional<QAbstractSocket::SocketError> m_lastError;
};

class TcpPort : public DevicePort
{
public:
    TcpPort()
    {
        connect(&m_server, &QTcpServer::newConnection, this, [this] {
            while (QTcpSocket *client = m_server.nextPendingConnection()) {
                delete m_client;
                m_client = client;
                client->setSocketOption(QAbstractSocket::LowDelayOption, 1);
                connect(client, &QTcpSocket::readyRead, this,
                        [this, client] { emit received(client->readAll()); });
            }
        });
    }

    bool listen(const QHostAddress &host, quint16 port) { return m_server.listen(host, port); }
    QString errorString() const { return m_server.errorString(); }
    Source address() const override
    {
        return clientAddress(Transport::Tcp, m_server.serverAddress(), m_server.serverPort());
    }

    void send(const QByteArray &bytes) override
    {
        constexpr qint64 longestBacklog = 16 << 20;
        if (m_client && m_client->state() == QAbstractSocket::ConnectedState &&
            m_client->bytesToWrite() < longestBacklog)
            m_client->write(bytes);
    }

private:
    QTcpServer m_server;
    QPointer<QTcpSocket> m_client;
};

template <typename Port>
Result<DevicePortPtr> listenWith(const QHostAddress &host, quint16 number)
{
    auto port = std::make_unique<Port>();
    if (!port->listen(host, number))
        return failure(cannotListen(host, number, port->errorString()));
    return port;
}

} // namespace

Result<DevicePortPtr> listenOnSocket(Transport transport, const QString &host, quint16 port)
{
    return listeningAddress(host).and_then([&](const QHostAddress &address) {
        return transport == Transport::Tcp ? listenWith<TcpPort>(address, port)
                                           : listenWith<UdpPort>(address, port);
    });
}

} // namespace lidarscope
