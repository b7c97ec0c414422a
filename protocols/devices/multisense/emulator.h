#pragma once

#include "protocols/devices/common/emulation/port_emulator.h"
#include "protocols/devices/multisense/datagram.h"
#include "protocols/devices/multisense/stereo_source.h"
#include "protocols/devices/multisense/transmitter.h"

namespace lidarscope::multisense {

class MultisenseEmulator : public PortEmulator
{
    Q_OBJECT

public:
    static QList<NamedFault> knownFaults();
    static QList<Setting> options();

    /// The lidar scans `stage`. So do the cameras, unless there is a `picture` for them to show.
    MultisenseEmulator(const EmulatorSetup &setup, Stage stage, std::optional<StereoFrame> picture = {});

    /// The streams that run, as the masks of `stream`.
    quint32 streams() const { return m_streams; }
    float spindleSpeed() const { return m_rpm; }
    /// The messages of all streams so far.
    quint64 measurementsSent() const { return m_measurementsSent; }

protected:
    void answer(const Frame &request) override;

private:
    // emulator.cpp
    std::optional<Message> reportFor(const MessageView &query) const;
    qint32 obey(const MessageView &command);
    qint32 setControl(const CameraControl &control);
    qint32 setResolution(const Resolution &resolution);
    void setStreams(quint32 change, quint32 values);
    UnitStatus unitStatus() const;
    CameraConfig cameraConfig() const;
    DeviceModes deviceModes() const;
    DeviceTime uptime() const;

    // emulator_streams.cpp
    static LidarCalibration lidarCalibration();
    void transmit(const Message &message);
    void spoil(QList<QByteArray> &datagrams);
    void sendScan();
    void sendFrame();
    void expose();
    qint32 spindleAngle(double scansAhead) const;

    Dialect m_dialect;
    Stage m_stage;
    bool m_showsPicture;
    /// Its pixels are drawn when they are first needed.
    StereoFrame m_view;
    /// `m_view` at the present gain and exposure, and with the disparity as the dialect sends it.
    std::optional<StereoFrame> m_exposed;
    CameraControl m_control;
    qint32 m_disparities = 128;
    Leds m_leds{0x0F, {13, 13, 13, 13}};
    /// Of the link.
    quint32 m_mtu = 7200;
    quint32 m_streams = 0;
    float m_rpm = 0;
    double m_spindle = 0;
    quint32 m_scanCount = 0;
    qint32 m_frameCount = 0;
    quint64 m_measurementsSent = 0;

    Packetizer m_packetizer;
    Transmitter m_transmitter;
    std::minstd_rand m_random;
    QElapsedTimer m_uptime;
    QTimer m_scanPace;
    QTimer m_framePace;
};

} // namespace lidarscope::multisense
