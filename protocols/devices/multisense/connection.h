#pragma once

#include "protocols/devices/common/connection.h"
#include "protocols/devices/multisense/actions.h"
#include "protocols/devices/multisense/datagram.h"
#include "protocols/devices/multisense/decoder.h"

#include <map>
#include <set>

namespace lidarscope::multisense {

class MultisenseConnection : public Connection
{
    Q_OBJECT

public:
    MultisenseConnection(const ConnectionSetup &setup, MultisenseDecoder &decoder)
        : Connection(setup), m_decoder(&decoder)
    {}

    Controls controls() const override;
    Step writeSettings(Values changes) override;
    Step perform(ActionId action, Values arguments) override;

protected:
    Step handshake() override;
    Step beginStreaming() override;
    Step shutDown() override;
    void notice(const Packet &packet) override;
    void supervise() override;
    /// A port that refuses is only not the unit's.
    bool expectsLossOf(const Channel &) const override { return m_searching; }
    Error explainLoss() const override;

private:
    /// What this connection has set going, and so has to stop.
    struct Started
    {
        bool lidar = false;
        bool spindle = false;
        CameraMode cameras = CameraMode::Off;
    };

    // connection.cpp
    Unit &unit() const { return m_decoder->unit(); }
    Dialect dialect() const { return *unit().dialect; }
    bool hasArrived(Topic topic) const { return unit().dialect && m_arrived.contains({dialect(), topic}); }
    void send(const Message &message);
    Task<bool> detectDialect(QList<Dialect> candidates);
    Step ask(Message request);
    Step query(Topic topic);
    Step readUnit();
    Step turnSpindle(double rpm);
    Step startLidar();
    Step stopLidar();
    Step switchCameras(CameraMode from, CameraMode to);
    Step changeStreams(Step change);
    Step showHistory();
    Step showCalibration();

    // connection_settings.cpp
    Step writeCameras(Values changes);
    Step writeLights(Values changes);
    Step writeMtu(quint32 bytes);
    Result<Outcome> compareWithUnit(const Values &changes) const;

    // connection_health.cpp
    void lookForRestart();
    void diagnose();

    MultisenseDecoder *m_decoder;
    Packetizer m_packetizer;
    bool m_searching = false;
    bool m_resuming = false;
    /// What has arrived since the request being waited for went out.
    std::set<std::pair<Dialect, Topic>> m_arrived;
    std::map<Topic, Ack> m_acks;
    Started m_started;
    double m_spindleSpeed = 15;
    Instant m_lidarStartedAt;
    Instant m_camerasStartedAt;
    qint64 m_uptime = 0;
    int m_ticks = 0;
    int m_silentTicks = 0;
};

} // namespace lidarscope::multisense
