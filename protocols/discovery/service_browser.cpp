#include "protocols/discovery/service_browser.h"

#include <bit>

namespace lidarscope {
namespace {

/// After 0, 1, 3 and 7 seconds, and then every 8.
bool isTimeToAsk(int ticks)
{
    const auto count = static_cast<unsigned>(ticks) + 1;
    return std::has_single_bit(count) || count % 8 == 0;
}

} // namespace

ServiceBrowser::ServiceBrowser(const QStringList &types) : m_types(types), m_cache(types)
{
    m_ticker.setInterval(1s);
    m_ticker.callOnTimeout(this, &ServiceBrowser::tick);
    m_followUp.setSingleShot(true);
    m_followUp.setInterval(200ms);
    m_followUp.callOnTimeout(this, [this] { ask(m_cache.resolvingQuestions(std::chrono::steady_clock::now())); });
    connect(&m_port, &MdnsPort::received, this, &ServiceBrowser::take);
}

void ServiceBrowser::start()
{
    m_ticker.start();
    tick();
}

void ServiceBrowser::stop()
{
    m_ticker.stop();
    m_followUp.stop();
    m_port.close();
    m_cache = ServiceCache(m_types);
    publish();
}

void ServiceBrowser::tick()
{
    const auto time = std::chrono::steady_clock::now();
    const Result<bool> grew = m_port.refresh();
    if (grew.value_or(false))
        m_ticks = 0;
    m_cache.expire(time);
    if (isTimeToAsk(m_ticks++)) {
        ask(m_cache.browsingQuestions());
        ask(m_cache.resolvingQuestions(time));
    }
    const auto problem = grew ? std::nullopt : std::optional(grew.error());
    if (std::exchange(m_problem, problem) != problem)
        emit changed();
    publish();
}

void ServiceBrowser::take(const dns::Message &message, const MdnsPort::Origin &origin)
{
    if (!message.isResponse || origin.port != MdnsPort::number)
        return;
    const auto time = std::chrono::steady_clock::now();
    const auto lacking = m_cache.resolvingQuestions(time);
    m_cache.take(message.records, origin.address, time);
    if (m_cache.resolvingQuestions(time) != lacking && !m_followUp.isActive())
        m_followUp.start();
    // Whoever listens may stop the browser, which must not happen inside the read of a socket.
    QMetaObject::invokeMethod(this, &ServiceBrowser::publish, Qt::QueuedConnection);
}

void ServiceBrowser::ask(const QList<dns::Question> &questions)
{
    if (questions.isEmpty())
        return;
    for (const int index : m_port.interfaces().keys())
        m_port.multicast({.questions = questions}, index);
}

void ServiceBrowser::publish()
{
    const QList<Service> services = m_cache.services();
    if (std::exchange(m_services, services) != services)
        emit changed();
}

} // namespace lidarscope
