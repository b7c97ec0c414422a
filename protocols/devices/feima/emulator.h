#pragma once

#include "protocols/devices/common/emulation/device_port.h"
#include "protocols/devices/common/emulation/scan_sequence.h"
#include "protocols/devices/feima/control_server.h"
#include "protocols/devices/feima/emulated_scanner.h"
#include "protocols/devices/feima/ports.h"

#include <QTimer>

namespace lidarscope::feima {

class FeimaEmulator : public Emulator
{
    Q_OBJECT

public:
    static QList<NamedFault> knownFaults();
    static QList<Setting> options();

    FeimaEmulator(const EmulatorSetup &setup, std::unique_ptr<ScanSequence> sequence);

    /// The streams get free ports, unless the control port is the usual one, or is given and so are theirs.
    Result<Source> listen(Transport transport, const QString &host, quint16 port) override;
    Result<Source> openTerminal() override;
    /// Serves on free loopback ports.
    Result<LinkFactory> serveInProcess() override;

    Faults &faults() { return m_faults; }

signals:
    /// A call that reached the scanner, whether or not it was obeyed.
    void called(const QString &path);

private:
    Result<quint16> openStream(Stream stream, const QHostAddress &host, quint16 port);
    Reply answer(const Request &request);
    void tick();
    void sendNotifications();
    void sendScan();
    void send(Stream stream, const QByteArray &record);

    QMap<QString, QString> m_options;
    Faults m_faults;
    std::unique_ptr<ScanSequence> m_sequence;
    EmulatedScanner m_scanner;
    ControlServer m_control;
    std::map<Stream, DevicePortPtr> m_streams;
    QTimer m_pace;
    std::chrono::milliseconds m_uptime{};
    quint32 m_scanCount = 0;
    /// The time of week of the job's first scan.
    std::optional<double> m_epoch;
};

} // namespace lidarscope::feima
