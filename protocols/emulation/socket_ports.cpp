#include "protocols/emulation/device_port.h"

#include <QNetworkDatagram>
#include <QPointer>
#include <QTcpServer>
#include <QTcpSocket>
#include <QUdpSocket>

namespace lidarscope {
namespace {

Source addressOf(Transport transport, const QHostAddress &host, quint16 port)
{
    const bool isEverywhere = host == QHostAddress::AnyIPv4 || host == QHostAddress::AnyIPv6;
    return {.transport = transport,
            .location = (isEverywhere ? QHostAddress(QHostAddress::LocalHost) : host).toString(),
            .port = port};
}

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
        return m_socket.bind(host, port, QUdpSocket::DontShareAddress);
    }
    QString errorString() const { return m_socket.errorString(); }
    Source address() const override
    {
        return addressOf(Transport::Udp, m_socket.localAddress(), m_socket.localPort());
    }

    void send(const QByteArray &bytes) override
    {
        if (m_peerPort != 0)
            m_socket.writeDatagram(bytes, m_peer, m_peerPort);
    }

private:
    QUdpSocket m_socket;
    QHostAddress m_peer;
    quint16 m_peerPort = 0;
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
        return addressOf(Transport::Tcp, m_server.serverAddress(), m_server.serverPort());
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
        return failure(Text::tr("The emulator cannot listen on %1, port %2: %3.")
                           .arg(host.toString(), QString::number(number), port->errorString()));
    return port;
}

} // namespace

Result<DevicePortPtr> listenOnSocket(Transport transport, const QString &host, quint16 port)
{
    const QHostAddress address =
        host.isEmpty() || host == u"localhost" ? QHostAddress(QHostAddress::LocalHost) : QHostAddress(host);
    if (address.isNull())
        return failure(Text::tr("\"%1\" is not an IP address.").arg(host), {},
                       Text::tr("Give an address of this computer, or none for loopback."));
    return transport == Transport::Tcp ? listenWith<TcpPort>(address, port) : listenWith<UdpPort>(address, port);
}

} // namespace lidarscope
