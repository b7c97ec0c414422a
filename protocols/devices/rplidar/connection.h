#pragma once

#include "protocols/devices/common/connection.h"
#include "protocols/devices/rplidar/client.h"
#include "protocols/devices/rplidar/decoder.h"

namespace lidarscope::rplidar {

class RplidarConnection : public Connection
{
    Q_OBJECT

public:
    RplidarConnection(const ConnectionSetup &setup, RplidarDecoder &decoder);

    Controls controls() const override;
    Step writeSettings(Values changes) override;
    Step perform(ActionId action, Values arguments) override;

protected:
    Step handshake() override;
    Step beginStreaming() override;
    Step shutDown() override;
    void notice(const Packet &packet) override;
    void supervise() override;
    Error explainLoss() const override;

private:
    enum class Verb : quint8 { Start, Stop, ForceScan, Health, SampleTimes, Reset };

    Task<Result<DeviceInfo>> findBaudRate();
    Status chooseModeAndSpeed();
    Step checkHealthBeforeScan();
    Step startScan();
    ScanMode chosenMode() const;
    bool modeOutrunsLine() const;
    Step awaitSamples(bool motorStarts);
    Task<void> pauseScan();
    Step stopScan();
    Step restartDevice();
    Step reportHealth();
    Step reportSampleTimes();
    Step thenScan(Step step, bool afterSuccess, bool afterFailure);
    Step lookIntoSilence();
    tl::unexpected<Error> lostContact();
    void runMotor(bool running);

    RplidarDecoder *m_decoder;
    Client m_client;
    /// It outlasts a lost link, as the motor may be running all the while.
    std::optional<DeviceInfo> m_info;
    Capabilities m_capabilities;
    int m_baudRate = 0;
    QString m_modeName;
    int m_speed = 0;
    bool m_forced = false;
    bool m_motorRunning = false;
    Instant m_lastHeard;
};

} // namespace lidarscope::rplidar
