#pragma once

#include "protocols/discovery/service.h"

namespace lidarscope {

/// Puts services together from DNS records that arrive in any number of messages, and lets them expire.
class ServiceCache
{
public:
    using Time = std::chrono::steady_clock::time_point;
    static constexpr qsizetype mostInstances = 256;

    explicit ServiceCache(QStringList types) : m_types(std::move(types)) {}

    void take(const QList<dns::Record> &records, const QHostAddress &sender, Time time);
    void expire(Time time);

    /// Those whose address and port are known, by name.
    QList<Service> services() const;
    /// Asks for every instance of every type.
    QList<dns::Question> browsingQuestions() const;
    /// Asks for what known instances still lack, or are about to lose.
    QList<dns::Question> resolvingQuestions(Time time) const;

private:
    struct Instance
    {
        dns::Name name;
        dns::Name host;
        Service service;
        Time expiry;
        Time addressExpiry;
    };

    Instance *instanceNamed(const dns::Name &name);
    void takeInstanceRecord(const dns::Record &record, Time time);
    static void takeAddress(Instance &instance, const dns::Record &record, const QHostAddress &sender, Time time);

    QStringList m_types;
    QList<Instance> m_instances;
};

} // namespace lidarscope
