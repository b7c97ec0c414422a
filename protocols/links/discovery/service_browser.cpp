#include "protocols/links/discovery/service_browser.h"

#include "protocols/links/socket_errors.h"

namespace lidarscope {

ServiceBrowser::ServiceBrowser(const QStringList &types) : m_types(types), m_cache(types)
{
    m_ticker.setInterval(1s);
    m_ticker.callOnTimeout(this, &ServiceBrowser::tick);
    m_asker.setInterval(100ms);
    m_asker.callOnTimeout(this, &ServiceBrowser::askWhatIsDue);
    connect(&m_port, &MdnsPort::received, this, &ServiceBrowser::take);
}

void ServiceBrowser::start()
{
    m_ticker.start();
    m_asker.start();
    tick();
}

void ServiceBrowser::stop()
{
    m_ticker.stop();
    m_asker.stop();
    m_port.close();
    m_cache = ServiceCache(m_types);
    publish();
}

void ServiceBrowser::tick()
{
    const Result<bool> grew = m_port.refresh();
    if (grew.value_or(false))
        m_schedule = {};
    m_cache.expire(std::chrono::steady_clock::now());
    if (grew)
        askWhatIsDue();
    else
        setProblem(grew.error());
    publish();
}

void ServiceBrowser::take(const dns::Message &message, const MdnsPort::Origin &origin)
{
    if (!message.isResponse || origin.port != MdnsPort::number)
        return;
    m_cache.take(message.records, origin.address, std::chrono::steady_clock::now());
    // Whoever listens may stop the browser, which must not happen inside the read of a socket.
    QMetaObject::invokeMethod(this, &ServiceBrowser::publish, Qt::QueuedConnection);
}

void ServiceBrowser::askWhatIsDue()
{
    if (m_port.interfaces().isEmpty())
        return;
    const auto time = std::chrono::steady_clock::now();
    if (const auto questions = m_cache.takeResolvingQuestions(time); !questions.isEmpty())
        m_port.multicast({.questions = questions});
    if (!m_schedule.takeTurn(time))
        return;
    const Status sent = m_port.multicast(m_cache.browsingQuery(time));
    if (!sent) {
        // Nothing went out, so the interval need not grow.
        m_schedule = {};
        m_schedule.takeTurn(time);
    }
    setProblem(sent ? std::nullopt
                    : std::optional(suspectNetworkPermission(sent.error(), QOperatingSystemVersion::current())));
}

void ServiceBrowser::setProblem(const std::optional<Error> &problem)
{
    if (std::exchange(m_problem, problem) != problem)
        emit changed();
}

void ServiceBrowser::publish()
{
    const QList<Service> services = m_cache.services();
    if (std::exchange(m_services, services) != services)
        emit changed();
}

} // namespace lidarscope
