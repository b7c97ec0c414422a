#include "protocols/devices/gmapping/emulated_server.h"

#include "protocols/devices/common/emulation/listening.h"

#include <QNetworkDatagram>

namespace lidarscope::gmapping {

EmulatedServer::EmulatedServer(std::chrono::milliseconds expiry) : m_expiry(expiry)
{
    connect(&m_socket, &QUdpSocket::readyRead, this, &EmulatedServer::readSocket);
}

Result<Source> EmulatedServer::listen(const QString &host, quint16 port)
{
    return listeningAddress(host).and_then([&](const QHostAddress &address) -> Result<Source> {
        if (!m_socket.bind(address, port, QUdpSocket::DontShareAddress))
            return failure(cannotListen(address, port, m_socket.errorString()));
        return clientAddress(Transport::Udp, address, m_socket.localPort());
    });
}

LinkFactory EmulatedServer::serveInProcess()
{
    InProcessPort inProcess = makeInProcessPort();
    m_inProcess = std::move(inProcess.port);
    connect(m_inProcess.get(), &DevicePort::received, this,
            [this](const QByteArray &datagram) { take(datagram, {}, 0); });
    return inProcess.makeLink;
}

void EmulatedServer::readSocket()
{
    while (m_socket.hasPendingDatagrams()) {
        const QNetworkDatagram datagram = m_socket.receiveDatagram();
        if (!datagram.isValid())
            return;
        take(datagram.data(), datagram.senderAddress(), static_cast<quint16>(datagram.senderPort()));
    }
}

void EmulatedServer::take(const QByteArray &datagram, const QHostAddress &host, quint16 port)
{
    constexpr qsizetype mostSubscribers = 64;
    m_subscribers.removeIf([&](const Subscriber &each) {
        return each.subscription.hasExpired() || (each.host == host && each.port == port);
    });
    if (m_subscribers.size() < mostSubscribers)
        m_subscribers.append({host, port, QDeadlineTimer(m_expiry)});
    emit received(datagram);
}

qsizetype EmulatedServer::subscriberCount() const
{
    return std::ranges::count_if(m_subscribers,
                                 [](const Subscriber &each) { return !each.subscription.hasExpired(); });
}

void EmulatedServer::publish(const QByteArray &datagram)
{
    for (const Subscriber &subscriber : std::as_const(m_subscribers)) {
        if (subscriber.subscription.hasExpired())
            continue;
        if (subscriber.host.isNull())
            m_inProcess->send(datagram);
        else
            m_socket.writeDatagram(datagram, subscriber.host, subscriber.port);
    }
}

} // namespace lidarscope::gmapping
