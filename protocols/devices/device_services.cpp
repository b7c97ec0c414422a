#include "protocols/devices/device_services.h"

namespace lidarscope {

QStringList serviceTypesOf(const QList<DeviceKind> &kinds)
{
    QStringList types;
    for (const DeviceKind &kind : kinds) {
        for (const NetworkAccess &access : kind.network) {
            if (!access.serviceType.isEmpty())
                types.append(access.serviceType);
        }
    }
    return types;
}

std::optional<Source> sourceOf(const Service &service, const QList<DeviceKind> &kinds)
{
    for (const DeviceKind &kind : kinds) {
        const auto access = std::ranges::find(kind.network, service.type, &NetworkAccess::serviceType);
        if (access == kind.network.end())
            continue;
        Source source{kind.id, access->transport, service.address.toString(), service.port};
        for (const Setting &option : kind.addressOptions) {
            // Free text from the network must not get into an address.
            if (option.type == Setting::Type::Text || !service.attributes.contains(option.key))
                continue;
            if (const auto value = option.accept(service.attributes.value(option.key));
                value && *value != option.value)
                source.options.insert(option.key, value->toString());
        }
        return source;
    }
    return std::nullopt;
}

} // namespace lidarscope
