#pragma once

#include "protocols/links/discovery/mdns_port.h"
#include "protocols/links/discovery/service.h"

#include <QTimer>

namespace lidarscope {

/// Announces one service over mDNS, answers questions about it, and says goodbye when it is destroyed.
///
/// It speaks only on the interface that holds the service's address, or on all for a wildcard address.
/// It does not probe for conflicts, so the name has to be unique.
class ServiceAnnouncer : public QObject
{
    Q_OBJECT

public:
    explicit ServiceAnnouncer(Service service);
    ~ServiceAnnouncer() override;

    Status start();

private:
    /// Empty for an interface on which the service cannot be reached.
    QList<dns::Record> records(int interfaceIndex, std::chrono::seconds lifetime) const;
    void announce(std::chrono::seconds lifetime);
    void tick();
    void answer(const dns::Message &query, const MdnsPort::Origin &origin);

    Service m_service;
    MdnsPort m_port;
    QTimer m_ticker;
    int m_announcementsLeft = 0;
};

} // namespace lidarscope
