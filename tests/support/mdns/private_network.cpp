#include "tests/support/mdns/private_network.h"

#include "tests/support/cli/program.h"
#include "tests/support/system.h"

#include <QCoreApplication>
#include <QFileInfo>

namespace lidarscope::testing {
namespace {

constexpr auto outerNetworkVariable = "LIDARSCOPE_OUTER_NETWORK";

QString networkId()
{
    return QFileInfo(QFile::symLinkTarget(u"/proc/self/ns/net"_s)).fileName();
}

} // namespace

bool isInPrivateNetwork()
{
    return qEnvironmentVariableIsSet(outerNetworkVariable) &&
           qEnvironmentVariable(outerNetworkVariable) != networkId();
}

Status enterPrivateNetwork()
{
    if (isInPrivateNetwork())
        return {};
    qputenv("PATH", qgetenv("PATH") + ":/usr/sbin:/sbin");
    if (runTool(u"unshare"_s, u"-rn ip link set lo up"_s.split(u' ')).status == 0) {
        qputenv(outerNetworkVariable, networkId().toUtf8());
        const QString script = uR"(ip link set lo up; exec "$0" "$@")"_s;
        replaceProcess(QStringList{u"unshare"_s, u"-rn"_s, u"sh"_s, u"-ec"_s, script} +
                       QCoreApplication::arguments());
    }
    return failure(u"Multicast is tested only in a network namespace, and \"unshare -rn ip link\" fails here."_s);
}

Status canUseSubnets()
{
    if (runTool(u"unshare"_s, u"-rn ip link add type veth"_s.split(u' ')).status != 0)
        return failure(u"This kernel makes no veth interfaces."_s);
    return {};
}

} // namespace lidarscope::testing
