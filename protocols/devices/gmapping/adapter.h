#pragma once

#include "protocols/devices/common/adapter.h"
#include "protocols/devices/gmapping/datagrams.h"
#include "protocols/devices/gmapping/fan.h"
#include "protocols/devices/gmapping/loss_counter.h"
#include "protocols/devices/gmapping/scan_placer.h"
#include "protocols/devices/gmapping/teleop.h"

namespace lidarscope::gmapping {

class GmappingAdapter : public Adapter
{
    Q_OBJECT

public:
    explicit GmappingAdapter(AdapterSetup setup);
    ~GmappingAdapter() override;

    Controls controls() const override;
    void armDrive(bool armed) override;
    void drive(Motion motion) override;

protected:
    Fault interpret(const Packet &packet) override;
    void finishMeasurements() override;
    void updateReadings() override;
    void supervise() override;

    Step handshake() override;
    Step beginStreaming() override;
    Step shutDown() override;
    Step writeSettings(Values changes) override;
    Step perform(QString action, Values arguments) override;

private:
    /// Nobody should drive a robot that they have not heard from for this long.
    static constexpr auto blindAfter = 1s;

    struct Server
    {
        Channel *channel = nullptr;
        Timestamp lastMessage;
        QByteArray lastDatagram;
    };
    enum ServerIndex : quint8 { LaserServer, RobotServer };

    bool isRepeat(const Packet &packet, const Shape &shape);
    ScanPtr takeLaser(const Laser &laser, const Packet &packet);
    void takeOdometry(const Odometry &odometry, const Packet &packet, Variant variant);
    void reportStalls(const Odometry &odometry);
    void reportPlacedScan(const Scan2D &scan, const std::optional<Transform> &pose);

    quint16 robotPort() const { return source().options.value(robotPortOption().key).toUShort(); }
    ServerIndex lastServer() const { return robotPort() == 0 ? LaserServer : RobotServer; }
    Step subscribe(ServerIndex index);
    Error robotServerIsSilent() const;
    void keepAlive();
    bool hearsRobot() const;
    void disarmForLoss();
    void explainMissingData();

    std::array<Server, 2> m_servers;
    Fan m_fan;
    LossCounter m_losses;
    ScanPlacer m_placer;
    Teleop m_teleop;
    bool m_leaving = false;
    Timestamp m_connectedAt;
    Timestamp m_lastScan;
    Timestamp m_lastOdometry;
    RateMeter m_scanRate;
    RateMeter m_odometryRate;
};

} // namespace lidarscope::gmapping
