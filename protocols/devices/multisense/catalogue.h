#pragma once

#include "protocols/devices/multisense/camera_messages.h"
#include "protocols/devices/multisense/lidar_messages.h"
#include "protocols/devices/multisense/unit_messages.h"

namespace lidarscope::multisense {

/// What a message is about, whatever id a dialect gives it.
enum class Topic : quint8 {
    Unknown,
    Ack,
    GetVersion,
    Version,
    GetStatus,
    Status,
    GetDeviceInfo,
    DeviceInfo,
    GetLeds,
    Leds,
    SetLeds,
    GetMtu,
    /// Both the command and the report.
    Mtu,
    TestMtu,
    MtuProbe,
    GetNetwork,
    /// Both the command and the report.
    Network,
    StreamControl,
    Flash,

    GetCameraConfig,
    CameraConfig,
    CameraControl,
    SetResolution,
    SetHdr,
    GetModes,
    Modes,
    GetHistory,
    History,
    GetCameraCalibration,
    CameraCalibration,
    StartDisparity,
    StopDisparity,
    StartPair,
    StopPair,
    ImageWithDisparity,
    ImagePair,
    ImageMeta,
    Image,
    Disparity,

    GetLidarConfig,
    LidarConfig,
    GetLidarCalibration,
    LidarCalibration,
    StartLidar,
    StopLidar,
    SetMotor,
    HomeLidar,
    Scan,
};

struct TopicInfo
{
    /// The functions of one type of body.
    struct Body
    {
        void (*layout)(Wire &, Format) = nullptr;
        QString (*summarise)(QByteArrayView, Format) = nullptr;
    };

    Topic topic = Topic::Unknown;
    /// The name in lists and JSON. Never translated.
    const char *name = "";
    /// In the order of `Dialect`. Negative where a dialect lacks it.
    std::array<int, 3> ids{};
    Body body;
    /// What a request waits for.
    std::optional<Topic> reply;
    /// The version that is sent in `adad`.
    quint16 version = 1;

    bool existsIn(Dialect dialect) const { return ids[static_cast<std::size_t>(dialect)] >= 0; }
    quint16 idIn(Dialect dialect) const { return static_cast<quint16>(ids[static_cast<std::size_t>(dialect)]); }
};

std::span<const TopicInfo> catalogue();
const TopicInfo &infoOf(Topic topic);
Topic topicOf(Dialect dialect, quint16 id);
/// Whether it is part of a stream rather than of an exchange.
bool isMeasurement(Topic topic);

/// A whole message that has arrived. It points into its packet.
struct MessageView
{
    Format format;
    quint16 id = 0;
    QByteArrayView body;

    Topic topic() const { return topicOf(format.dialect, id); }
    /// Whether the body holds all the fields of its topic. More may follow them.
    bool isValid() const;
    /// For a valid message, and the type of body that its topic has.
    template <typename Body>
    Body as() const
    {
        return decode<Body>(body, format).value_or(Body());
    }
    /// The same for an Ack, with its `command` filled in whatever the dialect.
    Ack asAck() const;
};

/// A whole message to send.
struct Message
{
    Format format;
    quint16 id = 0;
    QByteArray body;

    Topic topic() const { return topicOf(format.dialect, id); }
};

/// The dialect must have the topic.
template <typename Body = NoBody>
Message makeMessage(Dialect dialect, Topic topic, Body body = {})
{
    const TopicInfo &info = infoOf(topic);
    const Format format{dialect, dialect == Dialect::Adad ? info.version : quint16{1}};
    return {format, info.idIn(dialect), encode(std::move(body), format)};
}

Message makeAck(Dialect dialect, Ack ack);

} // namespace lidarscope::multisense
