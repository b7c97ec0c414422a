#pragma once

#include "protocols/devices/common/emulation/faults.h"
#include "protocols/devices/gmapping/emulated_robot.h"
#include "protocols/devices/gmapping/emulated_server.h"

namespace lidarscope::gmapping {

/// A synchronising server on one port, or a laser server and a robot server on two.
class GmappingEmulator : public Emulator
{
    Q_OBJECT

public:
    static QList<NamedFault> knownFaults();
    static QList<Setting> options();

    GmappingEmulator(const EmulatorSetup &setup, std::unique_ptr<EmulatedRobot> robot);

    Result<Source> listen(Transport transport, const QString &host, quint16 port) override;
    Result<Source> openTerminal() override;
    Result<LinkFactory> serveInProcess() override;

    Faults &faults() { return m_faults; }
    qsizetype subscriberCount() const { return m_laserServer.subscriberCount() + m_robotServer.subscriberCount(); }

signals:
    void commandReceived(const QList<qint32> &arguments);

private:
    using Transmission = std::pair<EmulatedServer *, QByteArray>;

    EmulatedServer &commandServer() { return m_separate ? m_robotServer : m_laserServer; }
    void obey(const QByteArray &datagram);
    void runCycle();
    QList<Transmission> nextMessages();
    void transmit(const QList<Transmission> &messages);

    std::unique_ptr<EmulatedRobot> m_robot;
    Faults m_faults;
    quint16 m_robotPort;
    bool m_separate;
    bool m_sonar;
    Variant m_variant;
    QByteArray m_prefix;
    EmulatedServer m_laserServer;
    EmulatedServer m_robotServer;
    QTimer m_pace;
    quint32 m_counter = 0;
    QList<Transmission> m_delayed;
};

} // namespace lidarscope::gmapping
