#pragma once

#include "protocols/links/discovery/dns.h"

#include <QMap>

namespace lidarscope {

/// One instance of a DNS-SD service.
struct Service
{
    /// Such as "_slam._tcp".
    QString type;
    QString name;
    QHostAddress address;
    quint16 port = 0;
    /// The key=value pairs of its TXT record.
    QMap<QString, QString> attributes;

    bool operator==(const Service &) const = default;
};

inline dns::Name localDomainOf(const QString &serviceType)
{
    return dns::Name::fromDotted(serviceType + u".local"_s);
}

} // namespace lidarscope
