#include "tests/support/mdns/zeroconf_peer.h"

#include "tests/support/cli/program.h"
#include "tests/support/mdns/private_network.h"
#include "tests/support/waiting.h"

namespace lidarscope::testing {
namespace {

/// Debian's packages serve this interpreter only.
const QString systemPython = u"/usr/bin/python3"_s;

} // namespace

Status ZeroconfPeer::isAvailable()
{
    if (runTool(systemPython, {u"-c"_s, u"import zeroconf"_s}).status != 0)
        return failure(u"python3-zeroconf is not installed."_s);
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
