#pragma once

#include "protocols/devices/common/adapter.h"
#include "protocols/devices/multisense/actions.h"
#include "protocols/devices/multisense/datagram.h"
#include "protocols/devices/multisense/lidar_geometry.h"
#include "protocols/devices/multisense/stereo_geometry.h"

#include <map>
#include <set>

namespace lidarscope::multisense {

class MultisenseAdapter : public Adapter
{
    Q_OBJECT

public:
    explicit MultisenseAdapter(AdapterSetup setup);

    Controls controls() const override;

protected:
    Fault interpret(const Packet &packet) override;
    void updateReadings() override;
    void supervise() override;
    /// A port that refuses is only not the unit's.
    bool expectsLossOf(const Channel &) const override { return m_searching; }
    Error explainLoss() const override;

    Step handshake() override;
    Step beginStreaming() override;
    Step shutDown() override;
    Step writeSettings(Values changes) override;
    Step perform(QString action, Values arguments) override;

private:
    /// What this adapter has set going, and so has to stop.
    struct Started
    {
        bool lidar = false;
        bool spindle = false;
        CameraMode cameras = CameraMode::Off;
    };

    // adapter.cpp
    void takeReply(const MessageView &message);
    void takeStatus(const UnitStatus &report);
    void takeScan(const LidarScan &scan, const Packet &packet);
    void takeMeasurement(const MessageView &message, const Packet &packet);
    void takeCapture(const Capture &capture, const Packet &packet);
    void takeTwoImages(const TwoImages &images, Topic topic, const Packet &packet);
    void takeSingleImage(const SingleImage &image, const Packet &packet);
    void showDisparity(int width, int height, QByteArray pixels, const Packet &packet,
                       std::optional<qsizetype> pixelsOffset = {});

    // adapter_live.cpp
    Dialect dialect() const { return *m_unit.dialect; }
    void send(const Message &message);
    Task<bool> detectDialect(QList<Dialect> candidates);
    Step ask(Message request);
    Step query(Topic topic);
    Step readUnit();
    Step turnSpindle(double rpm);
    Step startLidar();
    Step stopLidar();
    Step switchCameras(CameraMode from, CameraMode to);

    // adapter_settings.cpp
    Step writeCameras(Values changes);
    Step writeLights(Values changes);
    Step writeMtu(quint32 bytes);
    Result<Outcome> compareWithUnit(const Values &changes) const;

    // adapter_health.cpp
    void diagnose();

    Channel *m_channel;
    Unit m_unit;
    std::optional<LidarMount> m_calibratedMount;
    ImagePtr m_left;
    /// The frame and the stream that `m_left` came in.
    std::pair<qint64, Topic> m_leftOrigin{};
    std::optional<qint64> m_lastFrameNumber;
    /// The counter and spindle angle of the last scan.
    std::optional<std::pair<quint32, qint32>> m_lastSpindle;
    double m_measuredRpm = 0;
    quint64 m_incompleteMessages = 0;
    Timestamp m_lastScan;
    Timestamp m_lastImage;
    Timestamp m_lastStatus;
    RateMeter m_scanRate;
    RateMeter m_frameRate;

    Packetizer m_packetizer;
    bool m_searching = false;
    bool m_resuming = false;
    /// What has arrived since the request being waited for went out.
    std::set<Topic> m_arrived;
    std::map<Topic, Ack> m_acks;
    Started m_started;
    double m_spindleSpeed = 15;
    Timestamp m_lidarStartedAt;
    Timestamp m_camerasStartedAt;
    int m_ticks = 0;
    int m_silentTicks = 0;
};

} // namespace lidarscope::multisense
