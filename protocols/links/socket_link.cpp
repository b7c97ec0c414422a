#include "protocols/links/socket_link.h"

#include "protocols/links/dropped_datagrams.h"
#include "protocols/links/subnets.h"

#include <QNetworkProxy>
#include <QTcpSocket>
#include <QUdpSocket>

namespace lidarscope {
namespace {

constexpr int wantedReceiveBuffer = 16 << 20;

} // namespace

SocketLink::SocketLink(Source source) : m_source(std::move(source))
{
    if (m_source.transport == Transport::Tcp)
        m_socket = new QTcpSocket(this);
    else
        m_socket = new QUdpSocket(this);
    m_socket->setProxy(QNetworkProxy::NoProxy);
    m_socket->setReadBufferSize(wantedReceiveBuffer);
    connect(m_socket, &QAbstractSocket::connected, this, [this] {
        if (m_source.transport == Transport::Tcp)
            m_socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        else
            m_socket->setSocketOption(
                QAbstractSocket::ReceiveBufferSizeSocketOption,
                m_source.options.value(u"receive-buffer"_s, QString::number(wantedReceiveBuffer)).toInt());
        emit opened();
    });
    connect(m_socket, &QAbstractSocket::readyRead, this, &SocketLink::read);
    connect(m_socket, &QAbstractSocket::errorOccurred, this, [this](QAbstractSocket::SocketError error) {
        if (error != QAbstractSocket::TemporaryError)
            emit failed(explainSocketError(error, m_socket->errorString(), m_source));
    });
}

void SocketLink::open()
{
    // Some devices answer to one fixed port. If it is taken, any free one is the next best.
    if (const quint16 preferred = m_source.options.value(u"local-port"_s).toUShort(); preferred != 0) {
        const QSignalBlocker quiet(m_socket);
        m_socket->bind(QHostAddress::AnyIPv4, preferred, QAbstractSocket::DontShareAddress);
    }
    m_socket->connectToHost(m_source.location, m_source.port);
}

void SocketLink::close()
{
    m_socket->disconnect(this);
    m_socket->abort();
}

void SocketLink::send(const QByteArray &bytes)
{
    if (m_socket->bytesToWrite() > longestSocketBacklog) {
        emit failed(takesNoMoreData(m_source));
        return;
    }
    m_socket->write(bytes);
    m_socket->flush();
}

void SocketLink::lookForOverflow()
{
    if (!m_nextOverflowCheck.hasExpired())
        return;
    m_nextOverflowCheck.setRemainingTime(100ms);
    const quint32 dropped = droppedDatagrams(m_socket->socketDescriptor());
    if (std::exchange(m_droppedDatagrams, dropped) < dropped)
        emit overflowed(m_socket->socketOption(QAbstractSocket::ReceiveBufferSizeSocketOption).toInt());
}

void SocketLink::read()
{
    auto *udp = qobject_cast<QUdpSocket *>(m_socket);
    if (!udp) {
        emit received(m_socket->readAll(), now(), Direction::FromDevice);
        return;
    }
    lookForOverflow();
    // A flood must not keep timers from running. What is left raises readyRead again.
    constexpr int mostAtOnce = 512;
    constexpr qsizetype largestDatagram = 1 << 16;
    m_datagram.resize(largestDatagram);
    // The first read must follow no peek, such as receiveDatagram's: that swallows the error of a closed port.
    for (int count = 0; count < mostAtOnce && udp->isValid() && (count == 0 || udp->hasPendingDatagrams());
         ++count) {
        const qint64 size = udp->readDatagram(m_datagram.data(), m_datagram.size());
        if (size < 0)
            return;
        emit received(QByteArray(m_datagram.constData(), size), now(), Direction::FromDevice);
    }
}

Error takesNoMoreData(const Source &source)
{
    return {Text::tr("%1 takes no more data.").arg(source.endpoint()),
            {},
            Text::tr("Check the device's power, and the cable or WiFi.")};
}

Error explainSocketError(QAbstractSocket::SocketError error, const QString &systemText, const Source &source)
{
    const QString where = source.endpoint();
    switch (error) {
    case QAbstractSocket::ConnectionRefusedError:
        return {Text::tr("%1 refused the connection.").arg(where),
                Text::tr("The host is there, but nothing listens on that port."),
                Text::tr("Check the port number, and that the device has finished starting.")};
    case QAbstractSocket::HostNotFoundError:
        return {Text::tr("The name %1 is not known.").arg(source.location),
                {},
                Text::tr("Check its spelling, or give the IP address.")};
    case QAbstractSocket::RemoteHostClosedError:
        return {Text::tr("%1 closed the connection.").arg(where),
                Text::tr("The device restarted, or another program took it over."),
                {}};
    default:
        return explainBySubnet({Text::tr("%1 cannot be reached: %2.").arg(where, systemText),
                                {},
                                Text::tr("Check the device's power, and the cable or WiFi.")},
                               QHostAddress(source.location), interfaceAddresses());
    }
}

} // namespace lidarscope
