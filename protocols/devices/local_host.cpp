#include "protocols/devices/local_host.h"

#include "protocols/devices/kinds.h"
#include "protocols/links/subnets.h"

namespace lidarscope {

void LocalHost::noteConnection(const Source &source)
{
    if (source.transport == Transport::Serial)
        m_follower.noteConnection(source.location);
}

Result<Source> LocalHost::locate(const Source &source)
{
    return m_follower.locate(source.location).map([&](const QString &path) {
        Source located = source;
        located.location = path;
        return located;
    });
}

Error LocalHost::explainSilence(const Source &source, const Error &silence) const
{
    return source.isNetwork() ? explainBySubnet(silence, QHostAddress(source.location), interfaceAddresses())
                              : silence;
}

QString LocalHost::otherSenderOf(const QList<QByteArray> &reads, const Source &source) const
{
    const auto kind = recogniseKindOfReads(reads);
    return kind && kind->id != source.kind ? kind->name : QString();
}

} // namespace lidarscope
