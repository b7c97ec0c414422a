#include "protocols/devices/rplidar/replies.h"

#include "protocols/devices/rplidar/model.h"
#include "protocols/wire/narrow_number.h"

namespace lidarscope::rplidar {
namespace {

constexpr NamedValue replyTypeNames[] = {
    {0x04, Label::tr("Device info")},
    {0x06, Label::tr("Health")},
    {0x15, Label::tr("Sample rate")},
    {0x20, Label::tr("Configuration")},
    {0x21, Label::tr("Configuration result")},
    {0x81, Label::tr("Standard")},
    {0x82, Label::tr("Express")},
    {0x83, Label::tr("HQ")},
    {0x84, Label::tr("Ultra")},
    {0x85, Label::tr("Dense")},
    {0x86, Label::tr("Ultra-dense")},
    {0xFF, Label::tr("Accessory board")},
};
constexpr NamedValue descriptorModes[] = {{0, Label::tr("One packet")}, {1, Label::tr("Stream")}};
constexpr NamedValue healthLevels[] = {
    {0, Label::tr("Good")}, {1, Label::tr("Warning")}, {2, Label::tr("Protection stop")}};

struct ConfigResult
{
    ConfigKey key{};
    quint32 result = 0;

    void layout(Wire &wire)
    {
        configKeyField(wire, key);
        wire.number({.key = "result", .label = Label::tr("Result"), .hex = true}, result);
    }
};

template <typename Message>
void dissectReply(Wire &wire)
{
    wire.group({"descriptor", Label::tr("Descriptor")}, [&] { dissectAs<Descriptor>(wire); });
    dissectAs<Message>(wire);
}

QString summariseInfo(QByteArrayView bytes)
{
    const auto info = decodeReply<DeviceInfo>(bytes);
    return info ? Text::tr("%1, firmware %2").arg(modelName(info->model), info->firmware.text()) : QString();
}

QString summariseHealth(QByteArrayView bytes)
{
    const auto health = decodeReply<HealthReport>(bytes);
    return health ? nameOf(static_cast<quint8>(health->level), healthLevels) : QString();
}

QString summariseSampleTimes(QByteArrayView bytes)
{
    const auto times = decodeReply<SampleTimes>(bytes);
    return times ? Text::tr("Standard %1 µs, express %2 µs").arg(times->standard).arg(times->express) : QString();
}

QString summariseConfig(QByteArrayView bytes)
{
    Fields fields;
    Wire wire = Wire::dissecting(bytes, fields, Wire::Detail::Header);
    dissectReply<ConfigValue>(wire);
    return wire.ok() ? u"%1: %2"_s.arg(fields.back().label(), fields.back().display()) : QString();
}

QString summariseDescriptor(QByteArrayView bytes)
{
    const auto descriptor = decode<Descriptor>(bytes);
    return descriptor
               ? Text::tr("%1, %2 bytes a packet").arg(replyTypeName(descriptor->type)).arg(descriptor->packetSize)
               : QString();
}

struct SingleReply
{
    ReplyType code;
    quint32 smallest;
    quint32 largest;
    PacketType type;
};

constexpr SingleReply singleReplies[] = {
    {ReplyType::Info, 20, 20, {"info", dissectReply<DeviceInfo>, summariseInfo}},
    {ReplyType::Health, 3, 3, {"health", dissectReply<HealthReport>, summariseHealth}},
    {ReplyType::SampleRate, 4, 4, {"sample_rate", dissectReply<SampleTimes>, summariseSampleTimes}},
    {ReplyType::Config, 4, 255, {"config", dissectReply<ConfigValue>, summariseConfig}},
    {ReplyType::ConfigSet, 8, 8, {"config_result", dissectReply<ConfigResult>}},
    {ReplyType::Accessory, 4, 4, {"accessory", dissectReply<AccessoryFlags>}},
};

} // namespace

const PacketType scanDescriptor{"descriptor", dissectAs<Descriptor>, summariseDescriptor};

QString replyTypeName(ReplyType type)
{
    return nameOf(static_cast<quint8>(type), replyTypeNames);
}

void Descriptor::layout(Wire &wire)
{
    quint16 sync = 0xA55A;
    wire.setByteOrder(ByteOrder::Big);
    wire.number({.key = "sync", .label = Label::tr("Sync"), .hex = true}, sync);
    wire.setByteOrder(ByteOrder::Little);
    wire.packed(4, {{{"size", Label::tr("Packet size"), "B"}, 30, &packetSize},
                    {{.key = "mode", .label = Label::tr("Mode"), .names = descriptorModes}, 2, &mode}});
    wire.number({.key = "data_type", .label = Label::tr("Data type"), .names = replyTypeNames, .hex = true}, type);
}

QString Firmware::text() const
{
    return u"%1.%2"_s.arg(majorVersion).arg(minorVersion, 2, 10, QChar(u'0'));
}

void DeviceInfo::layout(Wire &wire)
{
    wire.number({.key = "model", .label = Label::tr("Model"), .hex = true}, model);
    wire.number({"firmware_minor", Label::tr("Firmware, minor")}, firmware.minorVersion);
    wire.number({"firmware_major", Label::tr("Firmware, major")}, firmware.majorVersion);
    wire.number({"hardware", Label::tr("Hardware revision")}, hardware);
    wire.bytes({"serial", Label::tr("Serial number")}, serial, 16);
}

void HealthReport::layout(Wire &wire)
{
    wire.number({.key = "status", .label = Label::tr("Status"), .names = healthLevels}, level);
    wire.number({.key = "error_code", .label = Label::tr("Error code"), .hex = true}, errorCode);
}

void SampleTimes::layout(Wire &wire)
{
    wire.number({"standard_us", Label::tr("Standard sample time"), "µs"}, standard);
    wire.number({"express_us", Label::tr("Express sample time"), "µs"}, express);
}

void AccessoryFlags::layout(Wire &wire)
{
    wire.packed(4, {{{"accepts_pwm", Label::tr("Accepts PWM")}, 1, &acceptsPwm}});
}

void ConfigValue::layout(Wire &wire)
{
    configKeyField(wire, key);
    switch (key) {
    case ConfigKey::ModeCount: narrowNumber<quint16>(wire, {"modes", Label::tr("Number of modes")}, number); break;
    case ConfigKey::RecommendedMode:
        narrowNumber<quint16>(wire, {"mode", Label::tr("Recommended mode")}, number);
        break;
    case ConfigKey::LowestSpeed:
    case ConfigKey::HighestSpeed:
        narrowNumber<quint16>(wire, {"speed", Label::tr("Motor speed limit")}, number);
        break;
    case ConfigKey::ModeSampleTime:
        wire.number(
            {.key = "sample_time_us", .label = Label::tr("Sample time"), .unit = "µs", .scale = 1 / fixedPointOne},
            number);
        break;
    case ConfigKey::ModeRange:
        wire.number({.key = "range_m", .label = Label::tr("Range"), .unit = "m", .scale = 1 / fixedPointOne},
                    number);
        break;
    case ConfigKey::ModeStreamType:
        narrowNumber<quint8>(
            wire, {.key = "stream_type", .label = Label::tr("Stream type"), .names = replyTypeNames, .hex = true},
            number);
        break;
    case ConfigKey::PreferredSpeed:
        narrowNumber<quint16>(wire, {"rpm", Label::tr("Preferred speed"), "rpm"}, number);
        wire.number({"pwm", Label::tr("Preferred PWM")}, preferredPwm);
        break;
    case ConfigKey::ModeName:
    case ConfigKey::ProductName:
        wire.text({"name", Label::tr("Name")}, text,
                  wire.isWriting() ? text.toUtf8().size() + 1 : wire.remaining());
        break;
    default: {
        QByteArray value;
        wire.bytes({"value", Label::tr("Value")}, value, wire.remaining());
    }
    }
}

const PacketType *singleReplyType(const Descriptor &descriptor)
{
    const auto *reply = std::ranges::find(singleReplies, descriptor.type, &SingleReply::code);
    if (reply == std::end(singleReplies) || descriptor.mode != 0)
        return nullptr;
    return descriptor.packetSize >= reply->smallest && descriptor.packetSize <= reply->largest ? &reply->type
                                                                                               : nullptr;
}

QByteArray singleReply(ReplyType type, const QByteArray &payload)
{
    return encode(Descriptor{static_cast<quint32>(payload.size()), 0, type}) + payload;
}

} // namespace lidarscope::rplidar
