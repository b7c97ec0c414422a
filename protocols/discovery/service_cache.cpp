#include "protocols/discovery/service_cache.h"

#include <ranges>

namespace lidarscope {
namespace {

/// A device that loses power says no goodbye, so none is believed for longer than this.
constexpr std::chrono::seconds longestBelief = 60s;
constexpr auto renewalMargin = 25s;
constexpr qsizetype mostQuestions = 12;

ServiceCache::Time expiryOf(const dns::Record &record, ServiceCache::Time time)
{
    return time + std::min(record.lifetime, longestBelief);
}

QMap<QString, QString> attributesOf(const QList<QByteArray> &texts)
{
    QMap<QString, QString> attributes;
    for (const QByteArray &bytes : texts) {
        const QString text = QString::fromUtf8(bytes);
        if (const QString key = text.section(u'=', 0, 0); !key.isEmpty())
            attributes.insert(key.toLower(), text.section(u'=', 1));
    }
    return attributes;
}

} // namespace

void ServiceCache::take(const QList<dns::Record> &records, const QHostAddress &sender, Time time)
{
    // Addresses go last: only those of a known host are kept, and a message may list its records in any order.
    for (const dns::Record &record : records) {
        if (record.type != dns::Type::Address)
            takeInstanceRecord(record, time);
    }
    for (const dns::Record &record : records) {
        for (Instance &instance : m_instances) {
            if (record.type == dns::Type::Address && record.name == instance.host)
                takeAddress(instance, record, sender, time);
        }
    }
    expire(time);
}

void ServiceCache::expire(Time time)
{
    m_instances.removeIf([time](const Instance &instance) { return instance.expiry <= time; });
    for (Instance &instance : m_instances) {
        if (instance.addressExpiry <= time)
            instance.service.address.clear();
    }
}

QList<Service> ServiceCache::services() const
{
    QList<Service> resolved;
    for (const Instance &instance : m_instances) {
        if (!instance.service.address.isNull() && instance.service.port != 0)
            resolved.append(instance.service);
    }
    std::ranges::stable_sort(resolved, {}, &Service::name);
    return resolved;
}

QList<dns::Question> ServiceCache::browsingQuestions() const
{
    QList<dns::Question> questions;
    for (const QString &type : m_types)
        questions.append({localDomainOf(type), dns::Type::Pointer});
    return questions;
}

QList<dns::Question> ServiceCache::resolvingQuestions(Time time) const
{
    QList<dns::Question> questions;
    // The newest come first, so that instances which never answer cannot use up the message.
    for (const Instance &instance : std::views::reverse(m_instances)) {
        if (instance.host.labels.isEmpty())
            questions.append({{instance.name, dns::Type::Service}, {instance.name, dns::Type::Text}});
        else if (instance.addressExpiry < time + renewalMargin)
            questions.append({instance.host, dns::Type::Address});
    }
    return questions.mid(0, mostQuestions);
}

/// Adds it if it is new, of a wanted type, and there is room.
ServiceCache::Instance *ServiceCache::instanceNamed(const dns::Name &name)
{
    const auto known = std::ranges::find(m_instances, name, &Instance::name);
    if (known != m_instances.end())
        return &*known;
    const auto type = std::ranges::find(m_types, name.parent(), localDomainOf);
    if (type == m_types.end() || m_instances.size() >= mostInstances)
        return nullptr;
    m_instances.append({.name = name, .service = {*type, QString::fromUtf8(name.labels.first())}});
    return &m_instances.last();
}

void ServiceCache::takeInstanceRecord(const dns::Record &record, Time time)
{
    Instance *instance = instanceNamed(record.type == dns::Type::Pointer ? record.target : record.name);
    if (!instance)
        return;
    if (record.type == dns::Type::Text) {
        instance->service.attributes = attributesOf(record.texts);
        return;
    }
    instance->expiry = expiryOf(record, time);
    if (record.type == dns::Type::Service) {
        if (std::exchange(instance->host, record.target) != record.target)
            instance->addressExpiry = {};
        instance->service.port = record.port;
    }
}

/// A scanner also lists the address of its own hotspot. The one that it sent from is known to reach us.
void ServiceCache::takeAddress(Instance &instance, const dns::Record &record, const QHostAddress &sender,
                               Time time)
{
    const QHostAddress &address = record.address;
    if (address == QHostAddress::AnyIPv4 || address.isMulticast() || address.isBroadcast())
        return;
    const bool isBetter = record.lifetime > 0s && (address == sender || instance.addressExpiry <= time);
    if (isBetter || address == instance.service.address) {
        instance.service.address = address;
        instance.addressExpiry = expiryOf(record, time);
    }
}

} // namespace lidarscope
