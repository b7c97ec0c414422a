#pragma once

#include "protocols/devices/common/connection.h"
#include "protocols/devices/slambox/decoder.h"
#include "protocols/devices/slambox/settings.h"

#include <QDeadlineTimer>

namespace lidarscope::slambox {

class SlamboxConnection : public Connection
{
    Q_OBJECT

public:
    SlamboxConnection(const ConnectionSetup &setup, const SlamboxDecoder &decoder)
        : Connection(setup), m_decoder(&decoder)
    {}

    Controls controls() const override;
    Step writeSettings(Values changes) override;
    Step perform(ActionId action, Values arguments) override;

protected:
    // The pings of `supervise` are all that starts the data, and the protocol has no way to stop it.
    Step handshake() override;
    void notice(const Packet &packet) override;
    void supervise() override;
    bool expectsLossOf(const Channel &) const override { return m_movingLink && !isSerial(); }
    Error explainLoss() const override;

private:
    enum class Order : quint8 { Ping, SavePcd, RestartOdometry, Console };

    static constexpr auto replyTimeout = 1000ms;
    static constexpr int usualAttempts = 3;
    static constexpr QLatin1StringView wayBackKey{"way-back"};

    bool isSerial() const { return source().transport == Transport::Serial; }
    Task<bool> reach(int attempts);
    Task<bool> ping(std::chrono::milliseconds timeout);
    QList<int> ratesToTry() const;
    Task<bool> findBaudRate(QList<int> rates);
    void keepBaudRate();
    Task<bool> tryAwaitedPort();
    Task<bool> readSection(Section section);
    Task<std::optional<Ack>> command(QByteArray request, int attempts);
    Step writeSection(Section section, Values changes);
    Step moveLink(Section section, SectionConfig wanted, bool acknowledged);
    void raiseWayBack(const Error &advice);
    Step runCommand(QByteArray request, int attempts, QString success);
    Step useConsole(QString line);
    void measureLineLoad();
    void explainMissingData();

    const SlamboxDecoder *m_decoder;
    Configuration m_configuration;
    int m_baudRate = 0;
    bool m_movingLink = false;
    /// The rate or port that the device was told to move to, and has not yet been seen at.
    std::optional<quint32> m_awaitedSetting;
    bool m_lineIsFull = false;
    Instant m_loadMeasuredAt;
    quint64 m_bytesAtLoadMeasure = 0;
    /// What has arrived since the request being waited for went out.
    std::map<Mode, Ack> m_acks;
    std::optional<Section> m_lastResponse;
    QStringList m_consoleLines;
    quint64 m_framesHeard = 0;
    int m_unansweredPings = 0;
    Instant m_connectedAt;
    QDeadlineTimer m_nextPing;
};

} // namespace lidarscope::slambox
