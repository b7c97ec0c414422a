#pragma once

#include "protocols/devices/common/channel.h"
#include "protocols/devices/common/conversation.h"
#include "protocols/devices/rplidar/model.h"

namespace lidarscope::rplidar {

/// What a device has told of itself.
struct Capabilities
{
    QList<ScanMode> modes;
    qsizetype recommendedMode = 0;
    MotorControl motor = MotorControl::Dtr;
    int preferredSpeed = 0;
    int lowestSpeed = 0;
    int highestSpeed = 0;
};

/// The single requests of the protocol, each with its reply and its time-out.
class Client
{
public:
    Client(Channel &channel, Conversation &conversation) : m_channel(&channel), m_conversation(&conversation) {}

    /// Must see every valid packet from the device that is not part of a stream.
    void notice(const Packet &packet);

    /// Ends any stream, and waits until what is left of it has passed. False if bytes keep coming.
    Task<bool> stopStream();
    Task<std::optional<DeviceInfo>> askInfo(int attempts);
    Task<std::optional<HealthReport>> askHealth();
    Task<std::optional<SampleTimes>> askSampleTimes();
    Task<Capabilities> askCapabilities(DeviceInfo info);
    /// True once the device has announced the stream.
    Task<bool> requestScan(ScanMode mode, bool force);
    /// True once the device answers again.
    Task<bool> restart();
    /// A speed of 0 stops it.
    void driveMotor(MotorControl control, int speed);

private:
    Task<bool> ask(QByteArray request, std::function<bool()> isAnswer, int attempts);
    template <typename Message>
    Task<std::optional<Message>> askFor(QByteArray request, ReplyType type, int attempts);
    Task<std::optional<ConfigValue>> askConfig(ConfigKey key, quint16 mode, int attempts);
    Task<std::optional<ScanMode>> askMode(quint16 id);
    Task<QList<ScanMode>> askModes();
    Task<Capabilities> askMotor(DeviceInfo info);

    Channel *m_channel;
    Conversation *m_conversation;
    /// The last reply or stream descriptor since the last request.
    std::optional<Descriptor> m_descriptor;
    QByteArray m_reply;
};

} // namespace lidarscope::rplidar
