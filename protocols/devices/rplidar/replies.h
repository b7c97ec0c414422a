#pragma once

#include "protocols/devices/rplidar/requests.h"

namespace lidarscope::rplidar {

enum class ReplyType : quint8 {
    Info = 0x04,
    Health = 0x06,
    SampleRate = 0x15,
    Config = 0x20,
    ConfigSet = 0x21,
    Standard = 0x81,
    Express = 0x82,
    Hq = 0x83,
    Ultra = 0x84,
    Dense = 0x85,
    UltraDense = 0x86,
    Accessory = 0xFF,
};

QString replyTypeName(ReplyType type);

/// Stands before every reply, and before a stream.
struct Descriptor
{
    static constexpr qsizetype size = 7;

    quint32 packetSize = 0;
    /// 0 for one packet, 1 for a stream.
    quint32 mode = 0;
    ReplyType type{};

    void layout(Wire &wire);
};

struct Firmware
{
    quint8 majorVersion = 0;
    quint8 minorVersion = 0;

    QString text() const;
    auto operator<=>(const Firmware &) const = default;
};

struct DeviceInfo
{
    quint8 model = 0;
    Firmware firmware;
    quint8 hardware = 0;
    QByteArray serial;

    void layout(Wire &wire);
};

struct HealthReport
{
    enum class Level : quint8 { Good, Warning, ProtectionStop };

    Level level = Level::Good;
    quint16 errorCode = 0;

    void layout(Wire &wire);
};

struct SampleTimes
{
    quint16 standard = 0;
    quint16 express = 0;

    void layout(Wire &wire);
};

struct AccessoryFlags
{
    quint32 acceptsPwm = 0;

    void layout(Wire &wire);
};

/// The key decides which of the members are on the wire.
struct ConfigValue
{
    /// Sample times and ranges are in these parts of a microsecond or metre.
    static constexpr double fixedPointOne = 256;

    ConfigKey key{};
    quint32 number = 0;
    quint16 preferredPwm = 0;
    QString text;

    void layout(Wire &wire);
};

/// The packet type of a single reply with this descriptor, or null if no device sends such a one.
const PacketType *singleReplyType(const Descriptor &descriptor);
/// A descriptor on its own, as it starts a stream.
extern const PacketType scanDescriptor;

QByteArray singleReply(ReplyType type, const QByteArray &payload);

/// The message in a packet that holds a descriptor and one reply.
template <typename Message>
std::optional<Message> decodeReply(QByteArrayView packet)
{
    return decode<Message>(packet.sliced(std::min(packet.size(), Descriptor::size)));
}

} // namespace lidarscope::rplidar
