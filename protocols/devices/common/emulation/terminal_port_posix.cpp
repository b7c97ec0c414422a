#include "protocols/devices/common/emulation/device_port.h"

#include <QDeadlineTimer>
#include <QSocketNotifier>

#include <cstdlib>
#include <fcntl.h>
#include <sys/ioctl.h>
#include <unistd.h>

// Only the kernel's own structure carries rates such as 256000, and it cannot be included beside the C library's.
#ifdef Q_OS_LINUX
#include <asm/termbits.h>
#else
#include <termios.h>
#endif

namespace lidarscope {
namespace {

#ifdef Q_OS_LINUX
using TerminalSettings = termios2;
constexpr auto getTerminalSettings = TCGETS2;
constexpr auto setTerminalSettings = TCSETS2;
#else
using TerminalSettings = termios;
constexpr auto getTerminalSettings = TIOCGETA;
constexpr auto setTerminalSettings = TIOCSETA;
#endif

class TerminalPort : public DevicePort
{
public:
    TerminalPort() = default;
    Q_DISABLE_COPY_MOVE(TerminalPort)

    ~TerminalPort() override
    {
        m_readable.setEnabled(false);
        m_writable.setEnabled(false);
        for (const int descriptor : {m_master, m_slave}) {
            if (descriptor >= 0)
                ::close(descriptor);
        }
    }

    bool open()
    {
        m_master = posix_openpt(O_RDWR | O_NOCTTY);
        std::array<char, 128> name{};
        if (m_master < 0 || grantpt(m_master) != 0 || unlockpt(m_master) != 0 ||
            ptsname_r(m_master, name.data(), name.size()) != 0)
            return false;
        m_path = QString::fromLocal8Bit(name.data());
        // Holding the client's end open keeps the terminal alive between clients.
        m_slave = ::open(name.data(), O_RDWR | O_NOCTTY | O_CLOEXEC);
        if (m_slave < 0 || fcntl(m_master, F_SETFL, O_NONBLOCK) != 0 ||
            fcntl(m_master, F_SETFD, FD_CLOEXEC) != 0 || !makeRaw())
            return false;
        m_readable.setSocket(m_master);
        m_writable.setSocket(m_master);
        connect(&m_readable, &QSocketNotifier::activated, this, &TerminalPort::read);
        connect(&m_writable, &QSocketNotifier::activated, this, &TerminalPort::drain);
        m_readable.setEnabled(true);
        return true;
    }

    Source address() const override { return {.transport = Transport::Serial, .location = m_path}; }

    LineState line() const override
    {
        TerminalSettings settings{};
        ioctl(m_slave, getTerminalSettings, &settings);
        return {Transport::Serial, static_cast<int>(settings.c_ospeed)};
    }

    void send(const QByteArray &bytes) override
    {
        constexpr qsizetype longestBacklog = 4 << 20;
        // A real line does not keep what nobody reads.
        if (m_patience.hasExpired())
            m_backlog.clear();
        if (m_backlog.size() < longestBacklog)
            m_backlog += bytes;
        drain();
    }

private:
    bool makeRaw() const
    {
        TerminalSettings settings{};
        if (ioctl(m_slave, getTerminalSettings, &settings) != 0)
            return false;
        settings.c_iflag = 0;
        settings.c_oflag = 0;
        settings.c_lflag = 0;
        return ioctl(m_slave, setTerminalSettings, &settings) == 0;
    }

    void read()
    {
        std::array<char, 4096> buffer{};
        const ssize_t size = ::read(m_master, buffer.data(), buffer.size());
        if (size > 0)
            emit received(QByteArray(buffer.data(), size));
    }

    void drain()
    {
        const ssize_t written = ::write(m_master, m_backlog.constData(), m_backlog.size());
        if (written > 0) {
            m_backlog.remove(0, written);
            m_patience.setRemainingTime(2s);
        }
        m_writable.setEnabled(!m_backlog.isEmpty());
    }

    int m_master = -1;
    int m_slave = -1;
    QString m_path;
    QByteArray m_backlog;
    QDeadlineTimer m_patience;
    QSocketNotifier m_readable{QSocketNotifier::Read};
    QSocketNotifier m_writable{QSocketNotifier::Write};
};

} // namespace

Result<DevicePortPtr> openPseudoTerminal()
{
    auto port = std::make_unique<TerminalPort>();
    if (!port->open())
        return failure(Text::tr("No pseudo-terminal could be opened: %1.").arg(qt_error_string()));
    return port;
}

} // namespace lidarscope
