#pragma once

#include "protocols/devices/common/adapter.h"
#include "protocols/devices/common/cloud_rates.h"
#include "protocols/devices/common/pose_history.h"
#include "protocols/devices/feima/control_points.h"
#include "protocols/devices/feima/job.h"
#include "protocols/devices/feima/messages.h"
#include "protocols/devices/feima/password_mask.h"
#include "protocols/devices/feima/ports.h"
#include "protocols/devices/feima/reports.h"
#include "protocols/devices/feima/settings.h"

#include <QDeadlineTimer>

#include <set>

namespace lidarscope::feima {

class FeimaAdapter : public Adapter
{
    Q_OBJECT

public:
    explicit FeimaAdapter(AdapterSetup setup);

    Controls controls() const override;

protected:
    Fault interpret(const Packet &packet) override;
    void updateReadings() override;
    void supervise() override;
    /// Each channel can go while the scanner stays. Only unanswered calls tell that it has gone.
    bool expectsLossOf(const Channel &) const override { return true; }

    Step handshake() override;
    Step beginStreaming() override;
    Step shutDown() override;
    Step writeSettings(Values changes) override;
    Step perform(QString action, Values arguments) override;

private:
    /// Calls go out one at a time, so only the latest can be waiting for its reply.
    struct PendingCall
    {
        Request request;
        std::optional<Method> method;
        quint8 channel = 0;
        Timestamp sentAt;
    };

    // Reading packets: adapter.cpp.
    Fault takeRecord(const Packet &packet);
    void takeRequest(const Packet &packet, const Request &request);
    Fault takeReply(const Packet &packet, const Reply &reply);
    void takeResult(Method method, const QJsonValue &result, Timestamp time);
    void takeAcknowledgement(const PendingCall &acknowledged, const QJsonValue &result, Timestamp time);
    void takeNotification(const Packet &packet);
    void takeStatusWords(const QJsonObject &result);
    void takeClock(const QJsonObject &result, Timestamp time);
    void explainDamage(const Packet &packet);
    void noteTrouble(const Packet &packet, const Error &trouble);
    void showJob();
    std::optional<Vec3> positionAt(Timestamp time) const;

    // Keeping the connection: adapter_live.cpp.
    Channel &channelOf(Stream stream) const { return *m_streams[static_cast<std::size_t>(stream)]; }
    Source controlSource(Transport transport) const;
    Source streamSource(Stream stream) const;
    Task<Reply> call(Method method, Values parameters = {});
    Task<Reply> callOverHttp(Method method, Values parameters);
    Task<Reply> exchange(Channel &channel, QByteArray request, Method method);
    Step openSocket();
    Step poll(Method method);
    Step openStreams();
    bool areStreamsOpen() const;
    bool isDataArriving() const;
    std::optional<Method> nextPoll() const;
    void giveUp(const Error &reason);
    void explainLinks();

    // Doing what the user asks: adapter_commands.cpp.
    Error explain(Method method, const Reply &reply) const;
    qint64 presentTimestamp() const;
    Step write(Write planned);
    Step completeParameters(Method method, Values *parameters);
    Step readBack(Write written);
    Step conclude(Method method, QJsonValue result);
    Step confirmControlPoints(Method method, Values parameters, qsizetype countBefore);

    std::shared_ptr<PasswordMask> m_mask = std::make_shared<PasswordMask>();
    std::array<Channel *, streamPorts.size()> m_streams{};
    Channel *m_socket = nullptr;
    Channel *m_http = nullptr;

    std::optional<PendingCall> m_pending;
    /// The reply to the latest request.
    std::optional<Reply> m_reply;
    qint64 m_lastId = 0;
    std::set<Method> m_lacking;
    Values m_settings;
    std::optional<DeviceClock> m_deviceClock;
    Job m_job;
    ControlPoints m_controlPoints;
    QStringList m_statusFindings;
    Timestamp m_lastTrouble;

    PoseHistory m_poses;
    std::optional<Pose> m_lastPose;
    Timestamp m_lastRecord;
    CloudRates m_rates;

    std::map<Method, QDeadlineTimer> m_nextPoll;
    QDeadlineTimer m_nextSocketAttempt;
    QDeadlineTimer m_nextStreamAttempt;
    /// How many calls in a row the WebSocket has left unanswered.
    int m_socketSilences = 0;
    /// Until it answers again, nothing is known of its progress.
    bool m_hasGone = false;
    /// Since when points could have been arriving.
    Timestamp m_dataDueSince;
};

} // namespace lidarscope::feima
