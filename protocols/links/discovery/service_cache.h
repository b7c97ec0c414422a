#pragma once

#include "protocols/links/discovery/query_schedule.h"
#include "protocols/links/discovery/service.h"

namespace lidarscope {

/// Puts services together from DNS records that arrive in any number of messages, and lets them expire.
class ServiceCache
{
public:
    using Time = QuerySchedule::Time;
    static constexpr qsizetype mostInstances = 256;

    explicit ServiceCache(QStringList types) : m_types(std::move(types)) {}

    void take(const QList<dns::Record> &records, const QHostAddress &sender, Time time);
    void expire(Time time);

    /// Those whose address and port are known, by name.
    QList<Service> services() const;
    /// Asks for every instance of every type, and lists those that are known, so that they need not answer.
    dns::Message browsingQuery(Time time) const;
    /// Asks for what known instances still lack, or are about to lose, as far as their schedules allow.
    QList<dns::Question> takeResolvingQuestions(Time time);

private:
    /// How long a record is believed.
    struct Lease
    {
        Time renewal;
        Time expiry;

        static Lease of(const dns::Record &record, Time time);
    };

    struct Instance
    {
        dns::Name name;
        dns::Name host;
        Service service;
        Lease lease;
        Lease addressLease;
        /// The latest record that pointed to it, and when that came.
        dns::Record pointer;
        Time pointerTime;
        QuerySchedule schedule;

        bool isResolved() const { return !service.address.isNull() && service.port != 0; }
        QList<dns::Question> openQuestions(Time time) const;
    };

    Instance *instanceNamed(const dns::Name &name);
    void takeInstanceRecord(const dns::Record &record, Time time);
    static void takeAddress(Instance &instance, const dns::Record &record, const QHostAddress &sender, Time time);

    QStringList m_types;
    QList<Instance> m_instances;
};

} // namespace lidarscope
