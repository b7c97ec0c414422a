#include "protocols/links/discovery/service_announcer.h"

namespace lidarscope {
namespace {

constexpr auto usualLifetime = 120s;
constexpr auto unicastLifetime = 10s;
constexpr int announcements = 2;

QHostAddress addressAmong(const QList<QNetworkAddressEntry> &entries, const QHostAddress &served)
{
    for (const QNetworkAddressEntry &entry : entries) {
        if (served == QHostAddress::AnyIPv4 || served == QHostAddress::Any)
            return entry.ip();
        if (served == entry.ip() || (served.isLoopback() && served.isInSubnet(entry.ip(), entry.prefixLength())))
            return served;
    }
    return {};
}

/// Whether `query` says that its sender has the pointer `record` already, and will have it for long enough.
bool isKnownAnswer(const dns::Record &record, const dns::Message &query)
{
    return record.type == dns::Type::Pointer && std::ranges::any_of(query.records, [&](const dns::Record &known) {
               return known.type == record.type && known.target == record.target &&
                      known.lifetime >= record.lifetime / 2;
           });
}

} // namespace

ServiceAnnouncer::ServiceAnnouncer(Service service) : m_service(std::move(service))
{
    m_ticker.callOnTimeout(this, &ServiceAnnouncer::tick);
    connect(&m_port, &MdnsPort::received, this, &ServiceAnnouncer::answer);
}

ServiceAnnouncer::~ServiceAnnouncer()
{
    announce(0s);
}

Status ServiceAnnouncer::start()
{
    const auto refuse = [this](const Error &error) {
        m_port.close();
        return failure(error);
    };
    if (m_service.name.isEmpty() || m_service.name.toUtf8().size() > dns::longestLabel)
        return failure(tr("The name of an mDNS service must take 1 to %1 bytes.").arg(dns::longestLabel));
    if (const auto opened = m_port.refresh(); !opened)
        return refuse(opened.error());
    if (!m_port.hearsGroup())
        return refuse({tr("Another program keeps the mDNS port, UDP %1, to itself.").arg(MdnsPort::number)});
    if (std::ranges::all_of(m_port.interfaces().keys(),
                            [this](int index) { return records(index, 0s).empty(); })) {
        return refuse({tr("The service cannot be announced."),
                       tr("Its address is not the IPv4 address of an interface that carries multicast."),
                       tr("Listen on such an address, or on 0.0.0.0.")});
    }
    m_announcementsLeft = announcements;
    m_ticker.start(1s);
    tick();
    return {};
}

QList<dns::Record> ServiceAnnouncer::records(int interfaceIndex, std::chrono::seconds lifetime) const
{
    const QHostAddress address = addressAmong(m_port.interfaces().value(interfaceIndex), m_service.address);
    if (address.isNull())
        return {};
    const dns::Name domain = localDomainOf(m_service.type);
    const dns::Name instance = domain.child(m_service.name.toUtf8());
    const dns::Name host{{m_service.name.toUtf8(), "local"}};
    QList<QByteArray> texts;
    for (const auto &[key, value] : m_service.attributes.asKeyValueRange())
        texts.append(u"%1=%2"_s.arg(key, value).toUtf8());
    return {
        {.name = domain, .type = dns::Type::Pointer, .lifetime = lifetime, .target = instance},
        {.name = instance,
         .type = dns::Type::Service,
         .lifetime = lifetime,
         .target = host,
         .port = m_service.port},
        {.name = instance, .type = dns::Type::Text, .lifetime = lifetime, .texts = texts},
        {.name = host, .type = dns::Type::Address, .lifetime = lifetime, .address = address},
    };
}

void ServiceAnnouncer::announce(std::chrono::seconds lifetime)
{
    for (const int index : m_port.interfaces().keys()) {
        if (const auto all = records(index, lifetime); !all.isEmpty())
            m_port.multicast({.isResponse = true, .records = all}, index);
    }
}

void ServiceAnnouncer::tick()
{
    if (m_port.refresh().value_or(false))
        m_announcementsLeft = announcements;
    if (m_announcementsLeft > 0) {
        --m_announcementsLeft;
        announce(usualLifetime);
    }
}

void ServiceAnnouncer::answer(const dns::Message &query, const MdnsPort::Origin &origin)
{
    if (query.isResponse)
        return;
    const bool wantsUnicast = origin.port != MdnsPort::number;
    const auto all = records(origin.interfaceIndex, wantsUnicast ? unicastLifetime : usualLifetime);
    const auto asked = std::ranges::find_if(query.questions, [&](const dns::Question &question) {
        return std::ranges::any_of(all, [&](const dns::Record &record) {
            return question.name == record.name && !isKnownAnswer(record, query) &&
                   (question.type == record.type || question.type == dns::Type::Any);
        });
    });
    if (asked == query.questions.end())
        return;
    if (wantsUnicast)
        m_port.reply({query.id, true, {*asked}, all}, origin);
    else
        m_port.multicast({.isResponse = true, .records = all}, origin.interfaceIndex);
}

} // namespace lidarscope
