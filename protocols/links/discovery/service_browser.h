#pragma once

#include "protocols/links/discovery/mdns_port.h"
#include "protocols/links/discovery/service_cache.h"

#include <QTimer>

namespace lidarscope {

/// Finds DNS-SD services over mDNS. It touches the network only between `start` and `stop`.
class ServiceBrowser : public QObject
{
    Q_OBJECT

public:
    /// Takes types such as "_slam._tcp".
    explicit ServiceBrowser(const QStringList &types);

    void start();
    void stop();
    const QList<Service> &services() const { return m_services; }
    /// Why nothing can be found at present. The browser keeps trying.
    const std::optional<Error> &problem() const { return m_problem; }

signals:
    /// `services` or `problem` has changed.
    void changed();

private:
    void tick();
    void take(const dns::Message &message, const MdnsPort::Origin &origin);
    void askWhatIsDue();
    void setProblem(const std::optional<Error> &problem);
    void publish();

    QStringList m_types;
    ServiceCache m_cache;
    MdnsPort m_port;
    QTimer m_ticker;
    QTimer m_asker;
    QuerySchedule m_schedule;
    QList<Service> m_services;
    std::optional<Error> m_problem;
};

} // namespace lidarscope
