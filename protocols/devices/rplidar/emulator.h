#pragma once

#include "protocols/devices/common/emulation/building.h"
#include "protocols/devices/common/emulation/port_emulator.h"
#include "protocols/devices/rplidar/emulated_faults.h"
#include "protocols/devices/rplidar/stream_encoder.h"

#include <QDeadlineTimer>
#include <QElapsedTimer>

namespace lidarscope::rplidar {

class RplidarEmulator : public PortEmulator
{
    Q_OBJECT

public:
    static QList<Setting> options();

    explicit RplidarEmulator(const EmulatorSetup &setup);

    bool isScanning() const { return m_encoder.has_value(); }
    /// Revolutions a minute, or 0 at rest.
    double motorSpeed() const;
    /// Where in the building it took its latest samples.
    const Transform &pose() const { return m_pose; }

protected:
    void answer(const Frame &request) override;
    void started() override;

private:
    bool hearsTheHost() const;
    void answerConfig(const ConfigQuery &query);
    void answerScan(const ScanMode &mode, bool forced);
    void startStream(const ScanMode &mode, bool forced);
    void stopStream();
    void commandMotor(quint16 speed);
    void loseSupply();
    void sendStragglers();
    void restart();
    void sendDueSamples();
    Echo look(double clockwiseDegrees);

    EmulatedModel m_model;
    Scene m_scene = makeBuilding();
    Transform m_pose;
    QElapsedTimer m_walk;
    std::minstd_rand m_random;

    std::optional<StreamEncoder> m_encoder;
    NodeSpoiler m_spoiler;
    ScanMode m_mode;
    bool m_missesScanRequest = false;
    double m_microsecondsScanned = 0;
    bool m_forced = false;
    std::optional<quint16> m_commandedSpeed;
    QDeadlineTimer m_deafUntil;
    QTimer m_pace;
    QElapsedTimer m_sinceLastSamples;
    double m_samplesDue = 0;
};

} // namespace lidarscope::rplidar
