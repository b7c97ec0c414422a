#include "tests/soak/emulated_device.h"

#include "protocols/devices/address.h"
#include "tests/support/cli/program.h"
#include "tests/support/loopback.h"
#include "tests/support/waiting.h"

#include <csignal>
#include <sys/prctl.h>

namespace lidarscope::soak {

EmulatedDevice::EmulatedDevice(DevicePlan plan, int number)
    : m_plan(std::move(plan)), m_host(testing::privateHost(number))
{
    m_process.setProcessChannelMode(QProcess::ForwardedErrorChannel);
    m_process.setChildProcessModifier([] { prctl(PR_SET_PDEATHSIG, SIGKILL); });
}

EmulatedDevice::~EmulatedDevice()
{
    switchOff();
}

QStringList EmulatedDevice::nextArguments()
{
    QStringList arguments{u"emulate"_s, m_plan.scheme, u"--fault"_s,
                          m_plan.faults[m_starts++ % m_plan.faults.size()]};
    arguments += m_plan.port ? u"--listen=%1:%2"_s.arg(m_host).arg(*m_plan.port) : u"--pty"_s;
    for (const QString &option : std::as_const(m_plan.emulatorOptions))
        arguments += u"--option="_s + option;
    return arguments;
}

Status EmulatedDevice::switchOn()
{
    m_process.start(testing::builtProgram(), nextArguments());
    testing::eventually([this] { return m_process.canReadLine() || m_process.state() == QProcess::NotRunning; });
    const auto served = parseSource(QString::fromUtf8(m_process.readLine()).trimmed());
    if (!served || served->transport == Transport::File)
        return failure(u"lidarscope-cli %1 did not start."_s.arg(m_process.arguments().join(u' ')));
    m_source = *served;
    m_source.options.insert(m_plan.addressOptions);
    if (m_plan.port) {
        m_plan.port = served->port;
        return {};
    }
    // Each pseudo-terminal has a new name, so a link stands for it, as udev's do for a USB adapter.
    m_source.location = terminalLink();
    if (!QFile::link(served->location, terminalLink()))
        return failure(u"The link %1 cannot be made."_s.arg(terminalLink()));
    return {};
}

void EmulatedDevice::switchOff()
{
    // The link goes first, because the terminal's name may pass to another program.
    QFile::remove(terminalLink());
    m_process.kill();
    m_process.waitForFinished();
}

} // namespace lidarscope::soak
