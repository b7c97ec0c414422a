#pragma once

#include "protocols/devices/common/cloud_rates.h"
#include "protocols/devices/common/decoder.h"
#include "protocols/devices/common/pose_history.h"
#include "protocols/devices/feima/control_points.h"
#include "protocols/devices/feima/job.h"
#include "protocols/devices/feima/messages.h"
#include "protocols/devices/feima/password_mask.h"
#include "protocols/devices/feima/ports.h"
#include "protocols/devices/feima/reports.h"
#include "protocols/devices/feima/settings.h"

#include <set>

namespace lidarscope::feima {

/// What the traffic has shown of a scanner.
struct Scanner
{
    /// The reply to the latest request.
    std::optional<Reply> reply;
    qint64 lastId = 0;
    std::set<Method> lacking;
    Values settings;
    std::optional<DeviceClock> deviceClock;
    Job job;
    Instant lastRecord;
    bool hasNewControlPoint = false;
    /// Until it answers again, nothing is known of its progress.
    bool hasGone = false;
};

class FeimaDecoder : public Decoder
{
    Q_DECLARE_TR_FUNCTIONS(lidarscope::feima::FeimaDecoder)

public:
    explicit FeimaDecoder(MeasurementSource &source);

    /// The connection resets what it no longer trusts.
    Scanner &scanner() { return m_scanner; }
    PasswordMask &mask() { return *m_mask; }

protected:
    Fault interpret(const Packet &packet) override;
    void updateReadings() override;

private:
    /// Calls go out one at a time, so only the latest can be waiting for its reply.
    struct PendingCall
    {
        Request request;
        std::optional<Method> method;
        quint8 channel = 0;
        Instant sentAt;
    };

    Fault takeRecord(const Packet &packet);
    void takeRequest(const Packet &packet, const Request &request);
    Fault takeReply(const Packet &packet, const Reply &reply);
    void takeResult(Method method, const QJsonValue &result);
    void takeAcknowledgement(const PendingCall &acknowledged, const QJsonValue &result);
    void takeNotification(const Packet &packet);
    void takeStatusWords(const QJsonObject &result);
    void takeClock(const QJsonObject &result);
    void explainDamage(const Packet &packet);
    void noteTrouble(const Error &trouble);
    void showJob();
    std::optional<Vec3> presentPosition() const;

    std::shared_ptr<PasswordMask> m_mask = std::make_shared<PasswordMask>();
    Scanner m_scanner;
    std::optional<PendingCall> m_pending;
    ControlPoints m_controlPoints;
    QStringList m_statusFindings;
    Instant m_lastTrouble;
    PoseHistory m_poses;
    std::optional<Pose> m_lastPose;
    Instant m_lastPoseAt;
    CloudRates m_rates;
};

} // namespace lidarscope::feima
