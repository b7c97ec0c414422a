#pragma once

#include "protocols/links/discovery/dns.h"

#include <QNetworkInterface>
#include <QUdpSocket>

#include <map>
#include <memory>

namespace lidarscope {

/// The mDNS group on every IPv4 interface. It shares the port with a system daemon, and needs none.
class MdnsPort : public QObject
{
    Q_OBJECT

public:
    static constexpr quint16 number = 5353;

    struct Origin
    {
        int interfaceIndex = 0;
        QHostAddress address;
        quint16 port = 0;
    };

    /// Follows the interfaces as they come and go. Returns whether there is a new one, and fails if there is none.
    Result<bool> refresh();
    void close() { m_members.clear(); }
    /// The IPv4 addresses of each interface in use, by its index.
    QMap<int, QList<QNetworkAddressEntry>> interfaces() const;
    /// False if another program keeps the port to itself. Answers then arrive, but no questions.
    bool hearsGroup() const;

    /// On every interface. Fails if the system refuses it on one, and sends it on none but loopback.
    Status multicast(const dns::Message &message);
    bool multicast(const dns::Message &message, int interfaceIndex);
    bool reply(const dns::Message &message, const Origin &origin);

signals:
    /// Datagrams that are not DNS messages are dropped.
    void received(const lidarscope::dns::Message &message, const lidarscope::MdnsPort::Origin &origin);

private:
    struct Member
    {
        QList<QNetworkAddressEntry> addresses;
        std::unique_ptr<QUdpSocket> socket;
    };

    Result<std::unique_ptr<QUdpSocket>> join(const QNetworkInterface &network);
    void drain(QUdpSocket &socket, int interfaceIndex);

    /// A socket each, because Linux lets one socket join a group on only 20 interfaces.
    std::map<int, Member> m_members;
};

} // namespace lidarscope
