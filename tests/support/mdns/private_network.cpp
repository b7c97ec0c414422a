#include "tests/support/mdns/private_network.h"

#include "tests/support/adapter_rig.h"
#include "tests/support/system.h"

#include <QFileInfo>

namespace lidarscope::testing {
namespace {

constexpr auto outerNetworkVariable = "LIDARSCOPE_OUTER_NETWORK";
/// Debian's packages serve this interpreter only.
const QString systemPython = u"/usr/bin/python3"_s;

QString networkId()
{
    return QFileInfo(QFile::symLinkTarget(u"/proc/self/ns/net"_s)).fileName();
}

bool isInPrivateNetwork()
{
    return qEnvironmentVariableIsSet(outerNetworkVariable) &&
           qEnvironmentVariable(outerNetworkVariable) != networkId();
}

bool succeeds(const QString &program, const QStringList &arguments)
{
    QProcess process;
    process.start(program, arguments);
    return process.waitForFinished(patienceMs) && process.exitStatus() == QProcess::NormalExit &&
           process.exitCode() == 0;
}

} // namespace

Status enterPrivateNetwork()
{
    if (isInPrivateNetwork())
        return {};
    qputenv("PATH", qgetenv("PATH") + ":/usr/sbin:/sbin");
    if (succeeds(u"unshare"_s, u"-rn ip link set lo up"_s.split(u' '))) {
        qputenv(outerNetworkVariable, networkId().toUtf8());
        const QString script = uR"(ip link set lo up; exec "$0" "$@")"_s;
        replaceProcess(QStringList{u"unshare"_s, u"-rn"_s, u"sh"_s, u"-ec"_s, script} +
                       QCoreApplication::arguments());
    }
    return failure(u"Multicast is tested only in a network namespace, and \"unshare -rn ip link\" fails here."_s);
}

Status ZeroconfPeer::isAvailable()
{
    if (!succeeds(systemPython, {u"-c"_s, u"import zeroconf"_s}))
        return failure(u"python3-zeroconf is not installed."_s);
    return {};
}

Status ZeroconfPeer::canUseSubnets()
{
    if (!succeeds(u"unshare"_s, u"-rn ip link add type veth"_s.split(u' ')))
        return failure(u"This kernel makes no veth interfaces."_s);
    return {};
}

ZeroconfPeer::ZeroconfPeer(const QString &arguments)
{
    if (!isInPrivateNetwork())
        qFatal("python3-zeroconf must run in the private network");
    const QStringList command = QStringList{systemPython, QStringLiteral(ZEROCONF_PEER)} + arguments.split(u' ');
    const QString address = arguments.section(u' ', 1, 1);
    m_process.setProcessChannelMode(QProcess::ForwardedErrorChannel);
    if (address.startsWith(u"127.")) {
        m_process.start(command.first(), command.mid(1));
        return;
    }
    const QString script = uR"(ip link add name far type veth peer name near$$ netns $PPID
        nsenter -t $PPID -n sh -ec "ip address add %1.1/24 dev near$$; ip link set near$$ up"
        ip address add %2/24 dev far; ip link set far up; ip link set lo up
        exec "$0" "$@")"_s.arg(address.section(u'.', 0, 2), address);
    m_process.start(u"unshare"_s, QStringList{u"-n"_s, u"sh"_s, u"-ec"_s, script} + command);
}

ZeroconfPeer::~ZeroconfPeer()
{
    m_process.kill();
    m_process.waitForFinished();
}

bool ZeroconfPeer::says(const QString &line)
{
    const auto hasSaid = [&] {
        m_output += QString::fromUtf8(m_process.readAllStandardOutput());
        return m_output.contains(line + u'\n');
    };
    eventually([&] { return hasSaid() || m_process.state() == QProcess::NotRunning; });
    if (!hasSaid())
        qWarning().noquote() << "python3-zeroconf said only:" << m_output;
    return hasSaid();
}

} // namespace lidarscope::testing
