#pragma once

#include "protocols/devices/common/connection.h"
#include "protocols/devices/gmapping/decoder.h"
#include "protocols/devices/gmapping/teleop.h"

namespace lidarscope::gmapping {

/// Driving is no action, which keeps it off the command line.
class GmappingConnection : public Connection
{
    Q_OBJECT

public:
    GmappingConnection(const ConnectionSetup &setup, GmappingDecoder &decoder);
    ~GmappingConnection() override { m_teleop.abandon(); }

    Controls controls() const override;
    Step writeSettings(Values changes) override;
    void armDrive(bool armed) override;
    void drive(Motion motion) override;

protected:
    Step handshake() override;
    Step shutDown() override;
    void notice(const Packet &packet) override;
    void supervise() override;
    void channelsClosed() override { m_teleop.abandon(); }

private:
    /// Nobody should drive a robot that they have not heard from for this long.
    static constexpr auto blindAfter = 1s;

    quint16 robotPort() const { return source().options.value(robotPortOption().key).toUShort(); }
    Server lastServer() const { return robotPort() == 0 ? LaserServer : RobotServer; }
    Step subscribe(Server server);
    Error robotServerIsSilent() const;
    void keepAlive();
    bool hearsRobot() const;
    void disarmForLoss();
    void explainMissingData();

    GmappingDecoder *m_decoder;
    Teleop m_teleop;
    bool m_leaving = false;
    Instant m_connectedAt;
    Instant m_lastOdometry;
    /// Indexed by Server.
    std::array<Instant, 2> m_lastMessages{};
};

} // namespace lidarscope::gmapping
