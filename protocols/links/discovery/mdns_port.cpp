#include "protocols/links/discovery/mdns_port.h"

#include "protocols/base/logging.h"

#include <QNetworkDatagram>
#include <QNetworkProxy>

namespace lidarscope {
namespace {

QHostAddress mdnsGroup()
{
    return QHostAddress(u"224.0.0.251"_s);
}

QHostAddress sharedAddress()
{
#ifdef Q_OS_LINUX
    // Bound to the group, a socket cannot take unicast that is meant for the system's daemon.
    return mdnsGroup();
#else
    return QHostAddress::AnyIPv4;
#endif
}

QList<QNetworkAddressEntry> usableAddresses(const QNetworkInterface &network)
{
    const auto flags = network.flags();
    if (!flags.testFlag(QNetworkInterface::IsUp) ||
        !flags.testAnyFlags(QNetworkInterface::CanMulticast | QNetworkInterface::IsLoopBack))
        return {};
    QList<QNetworkAddressEntry> entries = network.addressEntries();
    entries.removeIf([](const auto &entry) { return entry.ip().protocol() != QAbstractSocket::IPv4Protocol; });
    return entries;
}

} // namespace

Result<bool> MdnsPort::refresh()
{
    auto earlier = std::exchange(m_members, {});
    bool grew = false;
    Error problem{
        tr("No network interface has an IPv4 address."), {}, tr("Join the network that the device is on.")};
    for (const QNetworkInterface &network : QNetworkInterface::allInterfaces()) {
        const auto addresses = usableAddresses(network);
        if (addresses.isEmpty())
            continue;
        if (auto kept = earlier.extract(network.index()); kept && kept.mapped().addresses == addresses) {
            m_members.insert(std::move(kept));
        } else if (auto socket = join(network)) {
            m_members[network.index()] = {addresses, std::move(*socket)};
            grew = true;
        } else {
            problem = socket.error();
        }
    }
    if (m_members.empty())
        return failure(problem);
    return grew;
}

QMap<int, QList<QNetworkAddressEntry>> MdnsPort::interfaces() const
{
    QMap<int, QList<QNetworkAddressEntry>> addresses;
    for (const auto &[index, member] : m_members)
        addresses.insert(index, member.addresses);
    return addresses;
}

bool MdnsPort::hearsGroup() const
{
    return std::ranges::any_of(m_members,
                               [](const auto &each) { return each.second.socket->localPort() == number; });
}

Status MdnsPort::multicast(const dns::Message &message)
{
    bool hasLeft = false;
    QString refusal;
    for (const auto &[index, member] : m_members) {
        if (!multicast(message, index))
            refusal = member.socket->errorString();
        else if (!member.addresses.first().ip().isLoopback())
            hasLeft = true;
    }
    if (hasLeft || refusal.isEmpty())
        return {};
    return failure(tr("This computer does not send the search for devices: %1.").arg(refusal),
                   tr("A firewall or a privacy setting may forbid it."), tr("Type the device's address instead."));
}

bool MdnsPort::multicast(const dns::Message &message, int interfaceIndex)
{
    return reply(message, {interfaceIndex, mdnsGroup(), number});
}

bool MdnsPort::reply(const dns::Message &message, const Origin &origin)
{
    const auto member = m_members.find(origin.interfaceIndex);
    return member != m_members.end() &&
           member->second.socket->writeDatagram(dns::serialise(message), origin.address, origin.port) >= 0;
}

Result<std::unique_ptr<QUdpSocket>> MdnsPort::join(const QNetworkInterface &network)
{
    auto socket = std::make_unique<QUdpSocket>();
    socket->setProxy(QNetworkProxy::NoProxy);
    // A question from any other port is answered by unicast, so browsing works without the shared one too.
    const bool ready =
        socket->bind(sharedAddress(), number, QUdpSocket::ShareAddress | QUdpSocket::ReuseAddressHint)
            ? socket->joinMulticastGroup(mdnsGroup(), network)
            : socket->bind(QHostAddress::AnyIPv4);
    if (!ready) {
        return failure(
            tr("mDNS cannot be used on %1: %2.").arg(network.humanReadableName(), socket->errorString()),
            tr("A firewall or a privacy setting may forbid it."), tr("Type the device's address instead."));
    }
    socket->setMulticastInterface(network);
    socket->setSocketOption(QAbstractSocket::MulticastTtlOption, 255);
    socket->setSocketOption(QAbstractSocket::MulticastLoopbackOption, 1);
    connect(socket.get(), &QUdpSocket::readyRead, this,
            [this, source = socket.get(), index = network.index()] { drain(*source, index); });
    return socket;
}

void MdnsPort::drain(QUdpSocket &socket, int interfaceIndex)
{
    // The socket signals again for the rest, so a flood cannot hold up the event loop.
    constexpr int mostAtOnce = 64;
    for (int count = 0; count < mostAtOnce && socket.hasPendingDatagrams(); ++count) {
        const QNetworkDatagram datagram = socket.receiveDatagram(dns::longestMessage + 1);
        // Each socket on the shared port gets a copy, whichever interface it joined on.
        const auto arrivedOn = static_cast<int>(datagram.interfaceIndex());
        if (socket.localPort() == number && arrivedOn != 0 && arrivedOn != interfaceIndex)
            continue;
        if (const auto message = dns::parse(datagram.data()))
            emit received(*message,
                          {interfaceIndex, datagram.senderAddress(), static_cast<quint16>(datagram.senderPort())});
        else
            qCDebug(mdnsLog).noquote() << datagram.senderAddress().toString() << message.error().text();
    }
}

} // namespace lidarscope
