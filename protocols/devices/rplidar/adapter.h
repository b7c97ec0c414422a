#pragma once

#include "protocols/devices/common/adapter.h"
#include "protocols/devices/rplidar/client.h"
#include "protocols/devices/rplidar/revolutions.h"

#include <QElapsedTimer>

namespace lidarscope::rplidar {

class RplidarAdapter : public Adapter
{
    Q_OBJECT

public:
    explicit RplidarAdapter(AdapterSetup setup);

    Controls controls() const override;

protected:
    Fault interpret(const Packet &packet) override;
    void finishMeasurements() override;
    void updateReadings() override;
    void supervise() override;
    Error explainLoss() const override;

    Step handshake() override;
    Step beginStreaming() override;
    Step shutDown() override;
    Step writeSettings(Values changes) override;
    Step perform(QString action, Values arguments) override;

private:
    void noteReply(const Packet &packet);
    void noteHealth(const HealthReport &report);
    void publish(const ScanPtr &scan);

    Task<Result<DeviceInfo>> findBaudRate();
    Status chooseModeAndSpeed();
    Step checkHealthBeforeScan();
    Step startScan();
    ScanMode chosenMode() const;
    bool modeOutrunsLine() const;
    Step awaitSamples(bool motorStarts);
    Step pauseScan();
    Step stopScan();
    Step restartDevice();
    Step query(QString action);
    Step lookIntoSilence();
    tl::unexpected<Error> lostContact();
    void runMotor(bool running);

    Channel *m_channel;
    Client m_client;
    SampleDecoder m_decoder;
    RevolutionBuilder m_revolutions;
    PacketId m_previousPacket{};

    std::optional<DeviceInfo> m_info;
    HealthReport m_health;
    Capabilities m_capabilities;
    int m_baudRate = 0;
    QString m_modeName;
    int m_speed = 0;
    bool m_forced = false;
    bool m_motorRunning = false;

    quint64 m_sampleCount = 0;
    QElapsedTimer m_sinceHeard;
    RateMeter m_sampleRate;
    RateMeter m_revolutionRate;
};

} // namespace lidarscope::rplidar
