#include "protocols/devices/multisense/catalogue.h"

namespace lidarscope::multisense {
namespace {

/// The early dialects acknowledge a command under its own id with this bit set.
constexpr quint16 ackBit = 0x80;
constexpr int none = -1;

template <typename Body>
constexpr TopicInfo::Body bodyOf{
    [](Wire &wire, Format format) { Body().layout(wire, format); },
    []([[maybe_unused]] QByteArrayView bytes, [[maybe_unused]] Format format) {
        if constexpr (requires(const Body &body) { body.summary(); }) {
            if (const auto body = decode<Body>(bytes, format))
                return body->summary();
        }
        return QString();
    },
};

/// Also for a body whose layout nobody knows: its bytes show as they are.
constexpr TopicInfo::Body noFields = bodyOf<NoBody>;

// The versions are those of 2014, which all later firmware takes.
constexpr TopicInfo topics[] = {
    {Topic::Unknown, "unknown", {none, none, none}, noFields},
    {Topic::Ack, "ack", {none, none, 0x0001}, bodyOf<Ack>},
    {Topic::GetVersion, "get_version", {0x00, 0x80, 0x0002}, noFields, Topic::Version},
    {Topic::Version, "version", {0x80, 0x00, 0x0102}, bodyOf<Version>},
    {Topic::GetStatus, "get_status", {0x01, 0x81, 0x0003}, noFields, Topic::Status},
    {Topic::Status, "status", {0x81, 0x01, 0x0103}, bodyOf<UnitStatus>, {}, 2},
    {Topic::GetDeviceInfo, "get_device_info", {none, none, 0x0017}, noFields, Topic::DeviceInfo},
    {Topic::DeviceInfo, "device_info", {none, none, 0x010C}, bodyOf<DeviceInfo>},
    {Topic::GetLeds, "get_leds", {0x30, 0x30, 0x0012}, noFields, Topic::Leds},
    {Topic::Leds, "leds", {0xB0, 0xB0, 0x010A}, bodyOf<Leds>},
    {Topic::SetLeds, "set_leds", {0x31, 0x31, 0x0013}, bodyOf<Leds>, Topic::Ack},
    {Topic::GetMtu, "get_mtu", {none, none, 0x001A}, noFields, Topic::Mtu},
    {Topic::Mtu, "mtu", {none, 0x70, 0x0014}, bodyOf<Mtu>, Topic::Ack},
    {Topic::TestMtu, "test_mtu", {none, none, 0x0021}, bodyOf<Mtu>, Topic::MtuProbe},
    {Topic::MtuProbe, "mtu_probe", {none, none, 0x0117}, bodyOf<MtuProbe>},
    {Topic::GetNetwork, "get_network", {none, none, 0x001B}, noFields, Topic::Network},
    {Topic::Network, "network", {none, none, 0x0016}, bodyOf<NetworkSetup>, Topic::Ack},
    {Topic::StreamControl, "stream_control", {none, none, 0x001C}, bodyOf<StreamControl>, Topic::Ack},
    {Topic::Flash, "flash", {none, 0x71, 0x0015}, noFields},

    {Topic::GetCameraConfig, "get_camera_config", {0x10, 0x10, 0x0004}, noFields, Topic::CameraConfig},
    {Topic::CameraConfig, "camera_config", {0x90, 0x90, 0x0104}, bodyOf<CameraConfig>, {}, 4},
    {Topic::CameraControl, "camera_control", {0x13, 0x13, 0x0007}, bodyOf<CameraControl>, Topic::Ack, 3},
    {Topic::SetResolution, "set_resolution", {none, 0x1B, 0x000C}, bodyOf<Resolution>, Topic::Ack, 2},
    {Topic::SetHdr, "set_hdr", {none, 0x1A, none}, bodyOf<HdrCurve>, Topic::Ack},
    {Topic::GetModes, "get_modes", {none, none, 0x001D}, noFields, Topic::Modes},
    {Topic::Modes, "modes", {none, none, 0x0112}, bodyOf<DeviceModes>, {}, 2},
    {Topic::GetHistory, "get_history", {0x14, 0x14, none}, noFields, Topic::History},
    {Topic::History, "history", {0x94, 0x94, none}, bodyOf<FrameHistory>},
    {Topic::GetCameraCalibration,
     "get_camera_calibration",
     {none, none, 0x0018},
     noFields,
     Topic::CameraCalibration},
    {Topic::CameraCalibration, "camera_calibration", {none, none, 0x010D}, bodyOf<CameraCalibration>},
    {Topic::StartDisparity, "start_disparity", {0x11, 0x11, none}, noFields, Topic::Ack},
    {Topic::StopDisparity, "stop_disparity", {0x12, 0x12, none}, noFields, Topic::Ack},
    {Topic::StartPair, "start_pair", {0x15, 0x15, none}, bodyOf<PairRequest>, Topic::Ack},
    {Topic::StopPair, "stop_pair", {0x16, 0x16, none}, noFields, Topic::Ack},
    {Topic::ImageWithDisparity, "image_with_disparity", {0x98, 0x98, none}, bodyOf<ImageWithDisparity>},
    {Topic::ImagePair, "image_pair", {0x99, 0x99, none}, bodyOf<ImagePair>},
    {Topic::ImageMeta, "image_meta", {none, none, 0x010F}, bodyOf<Capture>},
    {Topic::Image, "image", {none, none, 0x0110}, bodyOf<SingleImage>},
    {Topic::Disparity, "disparity", {none, none, 0x0111}, bodyOf<PackedDisparity>},

    {Topic::GetLidarConfig, "get_lidar_config", {0x20, 0x20, 0x000D}, noFields, Topic::LidarConfig},
    {Topic::LidarConfig, "lidar_config", {none, 0xA0, 0x0108}, noFields},
    {Topic::GetLidarCalibration, "get_lidar_calibration", {none, none, 0x0019}, noFields, Topic::LidarCalibration},
    {Topic::LidarCalibration, "lidar_calibration", {none, none, 0x010E}, bodyOf<LidarCalibration>},
    {Topic::StartLidar, "start_lidar", {0x21, 0x21, none}, noFields, Topic::Ack},
    {Topic::StopLidar, "stop_lidar", {0x22, 0x22, none}, noFields, Topic::Ack},
    {Topic::SetMotor, "set_motor", {0x23, 0x23, 0x0010}, bodyOf<MotorSpeed>, Topic::Ack},
    {Topic::HomeLidar, "home_lidar", {none, 0x24, none}, noFields},
    {Topic::Scan, "scan", {0xA8, 0xA8, 0x0109}, bodyOf<LidarScan>},
};

Topic listedTopic(Dialect dialect, quint16 id)
{
    const auto found = std::ranges::find_if(
        topics, [&](const TopicInfo &info) { return info.existsIn(dialect) && info.idIn(dialect) == id; });
    return found == std::end(topics) ? Topic::Unknown : found->topic;
}

} // namespace

std::span<const TopicInfo> catalogue()
{
    return topics;
}

const TopicInfo &infoOf(Topic topic)
{
    return *std::ranges::find(topics, topic, &TopicInfo::topic);
}

Topic topicOf(Dialect dialect, quint16 id)
{
    const Topic listed = listedTopic(dialect, id);
    if (listed != Topic::Unknown || dialect == Dialect::Adad || (id & ackBit) == 0)
        return listed;
    const auto command = static_cast<quint16>(id & ~ackBit);
    // `rev7` has the acknowledgement of an HDR command, but not the command.
    const bool isAck = infoOf(listedTopic(dialect, command)).reply == Topic::Ack ||
                       command == infoOf(Topic::SetHdr).idIn(Dialect::Pod);
    return isAck ? Topic::Ack : Topic::Unknown;
}

bool isMeasurement(Topic topic)
{
    return topic == Topic::Scan || topic == Topic::ImageWithDisparity || topic == Topic::ImagePair ||
           topic == Topic::ImageMeta || topic == Topic::Image || topic == Topic::Disparity;
}

bool MessageView::isValid() const
{
    Wire wire = Wire::reading(body);
    infoOf(topic()).body.layout(wire, format);
    return wire.ok();
}

Ack MessageView::asAck() const
{
    auto ack = as<Ack>();
    if (!format.isAdad())
        ack.command = static_cast<quint16>(id & ~ackBit);
    return ack;
}

Message makeAck(Dialect dialect, Ack ack)
{
    Message message = makeMessage(dialect, Topic::Ack, ack);
    if (dialect != Dialect::Adad)
        message.id = ack.command | ackBit;
    return message;
}

} // namespace lidarscope::multisense
