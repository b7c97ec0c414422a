#include "protocols/links/discovery/service_cache.h"

#include <ranges>

namespace lidarscope {
namespace {

/// A device that loses power says no goodbye, so none is believed for longer than this.
constexpr std::chrono::seconds longestBelief = 60s;
constexpr qsizetype mostQuestions = 12;
/// So many fit one Ethernet frame, even with the longest names.
constexpr qsizetype mostKnownAnswers = 10;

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

ServiceCache::Lease ServiceCache::Lease::of(const dns::Record &record, Time time)
{
    // RFC 6762 asks again when four fifths of the lifetime have passed.
    const Time::duration belief = std::min(record.lifetime, longestBelief);
    return {time + belief * 4 / 5, time + belief};
}

QList<dns::Question> ServiceCache::Instance::openQuestions(Time time) const
{
    if (host.labels.isEmpty())
        return {{name, dns::Type::Service}, {name, dns::Type::Text}};
    QList<dns::Question> questions;
    if (lease.renewal <= time)
        questions.append({name, dns::Type::Service});
    if (addressLease.renewal <= time)
        questions.append({host, dns::Type::Address});
    return questions;
}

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
    m_instances.removeIf([time](const Instance &instance) { return instance.lease.expiry <= time; });
    for (Instance &instance : m_instances) {
        if (instance.addressLease.expiry <= time)
            instance.service.address.clear();
    }
}

QList<Service> ServiceCache::services() const
{
    QList<Service> resolved;
    for (const Instance &instance : m_instances) {
        if (instance.isResolved())
            resolved.append(instance.service);
    }
    std::ranges::stable_sort(resolved, {}, &Service::name);
    return resolved;
}

dns::Message ServiceCache::browsingQuery(Time time) const
{
    dns::Message query;
    for (const QString &type : m_types)
        query.questions.append({localDomainOf(type), dns::Type::Pointer});
    for (const Instance &instance : m_instances) {
        dns::Record known = instance.pointer;
        known.lifetime -= std::chrono::ceil<std::chrono::seconds>(time - instance.pointerTime);
        // Responders ignore a known answer with less than half of its lifetime left.
        const bool isFresh = known.lifetime > instance.pointer.lifetime / 2;
        if (isFresh && instance.isResolved() && query.records.size() < mostKnownAnswers)
            query.records.append(known);
    }
    return query;
}

QList<dns::Question> ServiceCache::takeResolvingQuestions(Time time)
{
    QList<dns::Question> questions;
    // The newest come first, so that instances which never answer cannot use up the message.
    for (Instance &instance : std::views::reverse(m_instances)) {
        const QList<dns::Question> open = instance.openQuestions(time);
        if (open.isEmpty())
            instance.schedule = {};
        else if (questions.size() + open.size() <= mostQuestions && instance.schedule.takeTurn(time))
            questions += open;
    }
    return questions;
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
    instance->lease = Lease::of(record, time);
    if (record.type == dns::Type::Pointer) {
        instance->pointer = record;
        instance->pointerTime = time;
    } else {
        if (std::exchange(instance->host, record.target) != record.target) {
            instance->addressLease = {};
            instance->schedule = {};
        }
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
    const bool isBetter = record.lifetime > 0s && (address == sender || instance.addressLease.expiry <= time);
    if (isBetter || address == instance.service.address) {
        instance.service.address = address;
        instance.addressLease = Lease::of(record, time);
    }
}

} // namespace lidarscope
