#include "protocols/devices/common/emulation/serial_cable.h"

#include "protocols/links/serial_line.h"

#include <QElapsedTimer>
#include <QTemporaryDir>
#include <QTimer>

namespace lidarscope {
namespace {

class SerialCable : public DevicePort
{
public:
    explicit SerialCable(Faults &faults) : m_faults(&faults)
    {
        // A new pseudo-terminal may get another name, so a port that comes and goes is reached through a link.
        if (faults.has("unplugged"_L1) || faults.has("missing-port"_L1))
            m_path = m_folder.emplace().filePath(u"port"_s);
        m_sinceCredit.start();
    }

    Status plugIn()
    {
        auto terminal = openPseudoTerminal();
        if (!terminal)
            return failure(terminal.error());
        m_terminal = std::move(*terminal);
        connect(m_terminal.get(), &DevicePort::received, this, &DevicePort::received);
        const QString name = m_terminal->address().location;
        if (m_faults->has("forbidden"_L1))
            QFile::setPermissions(name, {});
        if (!m_folder)
            m_path = name;
        else if (!m_folder->isValid() || !(m_faults->has("missing-port"_L1) || QFile::link(name, m_path)))
            return failure(Text::tr("No link to the pseudo-terminal could be made in the temporary folder."));
        return {};
    }

    Source address() const override { return {.transport = Transport::Serial, .location = m_path}; }
    LineState line() const override { return m_terminal ? m_terminal->line() : LineState{Transport::Serial}; }

    void send(const QByteArray &bytes) override
    {
        if (m_terminal)
            m_terminal->send(bytes);
    }

    void sendMeasurement(const QByteArray &bytes) override
    {
        if (!m_pullAt)
            m_pullAt.emplace(2s);
        if (m_pullAt->hasExpired() && m_folder && m_faults->take("unplugged"_L1)) {
            send(bytes.first(bytes.size() / 2));
            pull();
        } else {
            send(m_faults->has("low-baud"_L1) ? bytes.first(carriedOf(bytes.size())) : bytes);
        }
    }

private:
    void pull()
    {
        QFile::remove(m_path);
        m_terminal.reset();
        QTimer::singleShot(3s, this, [this] {
            if (!plugIn())
                pull();
        });
    }

    /// A pseudo-terminal carries any amount, whatever its rate.
    qsizetype carriedOf(qsizetype size)
    {
        constexpr qint64 longestSavingMs = 500;
        const auto bytesPerSecond = static_cast<qint64>(bytesPerSecondAt(line().baudRate));
        m_creditInThousandths = std::min(m_creditInThousandths + m_sinceCredit.restart() * bytesPerSecond,
                                         longestSavingMs * bytesPerSecond);
        const qsizetype carried = std::min<qsizetype>(size, m_creditInThousandths / 1000);
        m_creditInThousandths -= carried * 1000;
        return carried;
    }

    Faults *m_faults;
    std::optional<QTemporaryDir> m_folder;
    QString m_path;
    /// Null while it is unplugged.
    DevicePortPtr m_terminal;
    std::optional<QDeadlineTimer> m_pullAt;
    QElapsedTimer m_sinceCredit;
    qint64 m_creditInThousandths = 0;
};

} // namespace

Result<DevicePortPtr> openSerialCable(Faults &faults)
{
    auto cable = std::make_unique<SerialCable>(faults);
    return cable->plugIn().map([&]() -> DevicePortPtr { return std::move(cable); });
}

} // namespace lidarscope
