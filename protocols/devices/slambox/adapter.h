#pragma once

#include "protocols/devices/common/adapter.h"
#include "protocols/devices/common/cloud_rates.h"
#include "protocols/devices/common/pose_history.h"
#include "protocols/devices/slambox/cloud_message.h"
#include "protocols/devices/slambox/settings.h"

#include <QDeadlineTimer>

namespace lidarscope::slambox {

class SlamboxAdapter : public Adapter
{
    Q_OBJECT

public:
    explicit SlamboxAdapter(AdapterSetup setup);

    Controls controls() const override;

protected:
    Fault interpret(const Packet &packet) override;
    void finishMeasurements() override;
    void updateReadings() override;
    void supervise() override;
    bool expectsLossOf(const Channel &) const override { return m_movingLink && !isSerial(); }
    Error explainLoss() const override;

    Step handshake() override;
    Step beginStreaming() override;
    Step shutDown() override;
    Step writeSettings(Values changes) override;
    Step perform(QString action, Values arguments) override;

private:
    static constexpr auto replyTimeout = 1000ms;
    static constexpr int usualAttempts = 3;
    static constexpr QLatin1StringView wayBackKey{"way-back"};

    Fault takeOdometry(const Packet &packet);
    Fault takeCloud(const Packet &packet);
    void takeReply(const Packet &packet);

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

    Channel *m_channel;
    QByteArray m_inflated;
    PoseHistory m_poses;
    /// The scan whose pieces are arriving.
    std::optional<CloudFrame> m_scan;
    Stamp m_scanStamp;
    std::size_t m_pointsInLastScan = 0;

    Configuration m_configuration;
    int m_baudRate = 0;
    bool m_movingLink = false;
    /// The rate or port that the device was told to move to, and has not yet been seen at.
    std::optional<quint32> m_awaitedSetting;
    bool m_lineIsFull = false;
    Timestamp m_loadMeasuredAt;
    quint64 m_bytesAtLoadMeasure = 0;
    /// What has arrived since the request being waited for went out.
    std::map<Mode, Ack> m_acks;
    std::optional<Section> m_lastResponse;
    QStringList m_consoleLines;
    quint64 m_framesHeard = 0;
    int m_unansweredPings = 0;
    Timestamp m_lastPose;
    Timestamp m_lastCloud;
    Timestamp m_connectedAt;
    QDeadlineTimer m_nextPing;

    CloudRates m_rates;
};

} // namespace lidarscope::slambox
