#include "protocols/devices/rplidar/requests.h"

namespace lidarscope::rplidar {
namespace {

constexpr qsizetype requestHeaderSize = 3;

constexpr NamedValue configKeyNames[] = {
    {0x01, Label::tr("Preferred speed")},     {0x04, Label::tr("Lowest motor speed")},
    {0x05, Label::tr("Highest motor speed")}, {0x70, Label::tr("Number of modes")},
    {0x71, Label::tr("Sample time")},         {0x74, Label::tr("Range")},
    {0x75, Label::tr("Stream type")},         {0x79, Label::tr("MAC address")},
    {0x7C, Label::tr("Recommended mode")},    {0x7F, Label::tr("Mode name")},
    {0x81, Label::tr("Product name")},        {0x1CCC0, Label::tr("IP settings")},
};

bool hasPayload(Command command)
{
    return (static_cast<quint8>(command) & 0x80) != 0;
}

bool describesOneMode(ConfigKey key)
{
    return key == ConfigKey::ModeSampleTime || key == ConfigKey::ModeRange || key == ConfigKey::ModeStreamType ||
           key == ConfigKey::ModeName;
}

struct OpaquePayload
{
    void layout(Wire &) {}
};

template <typename Payload>
void dissectRequest(Wire &wire)
{
    quint8 sync = 0;
    Command command{};
    quint8 length = 0;
    quint8 checksum = 0;
    QByteArray rest;
    wire.number({.key = "sync", .label = Label::tr("Sync"), .hex = true}, sync);
    wire.number({.key = "command", .label = Label::tr("Command"), .hex = true}, command);
    if (!hasPayload(command))
        return;
    wire.number({"length", Label::tr("Payload length"), "B"}, length);
    dissectAs<Payload>(wire);
    if (const qsizetype left = requestHeaderSize + length - wire.position(); left > 0)
        wire.bytes({"payload", Label::tr("Payload")}, rest, left);
    wire.number({.key = "checksum", .label = Label::tr("Checksum"), .hex = true}, checksum);
}

QString summariseExpressScan(QByteArrayView bytes)
{
    const auto scan = decode<ExpressScanRequest>(requestPayload(bytes));
    return scan ? Text::tr("Mode %1").arg(scan->mode) : QString();
}

QString summariseQuery(QByteArrayView bytes)
{
    const auto query = decode<ConfigQuery>(requestPayload(bytes));
    if (!query)
        return {};
    const QString name = configKeyName(query->key);
    return describesOneMode(query->key) ? Text::tr("%1 of mode %2").arg(name).arg(query->mode) : name;
}

QString summariseMotor(QByteArrayView bytes)
{
    const auto motor = decode<MotorRequest>(requestPayload(bytes));
    return motor ? Text::tr("Speed %1").arg(motor->speed) : QString();
}

struct RequestType
{
    Command command;
    PacketType type;
};

constexpr RequestType requestTypes[] = {
    {Command::Scan, {"scan", dissectRequest<OpaquePayload>}},
    {Command::ForceScan, {"force_scan", dissectRequest<OpaquePayload>}},
    {Command::Stop, {"stop", dissectRequest<OpaquePayload>}},
    {Command::Reset, {"reset", dissectRequest<OpaquePayload>}},
    {Command::GetInfo, {"get_info", dissectRequest<OpaquePayload>}},
    {Command::GetHealth, {"get_health", dissectRequest<OpaquePayload>}},
    {Command::GetSampleRate, {"get_sample_rate", dissectRequest<OpaquePayload>}},
    {Command::ExpressScan, {"express_scan", dissectRequest<ExpressScanRequest>, summariseExpressScan}},
    {Command::GetConfig, {"get_config", dissectRequest<ConfigQuery>, summariseQuery}},
    {Command::SetConfig, {"set_config", dissectRequest<ConfigQuery>, summariseQuery}},
    {Command::ConfirmBaud, {"confirm_baud", dissectRequest<OpaquePayload>}},
    {Command::MotorRpm, {"motor_rpm", dissectRequest<MotorRequest>, summariseMotor}},
    {Command::MotorPwm, {"motor_pwm", dissectRequest<MotorRequest>, summariseMotor}},
    {Command::GetAccessory, {"get_accessory", dissectRequest<OpaquePayload>}},
};
constexpr PacketType unknownRequest{"unknown_request", dissectRequest<OpaquePayload>};

} // namespace

void configKeyField(Wire &wire, ConfigKey &key)
{
    wire.number({.key = "key", .label = Label::tr("Key"), .names = configKeyNames, .hex = true}, key);
}

QString configKeyName(ConfigKey key)
{
    return nameOf(static_cast<quint32>(key), configKeyNames);
}

void ExpressScanRequest::layout(Wire &wire)
{
    wire.number({"mode", Label::tr("Scan mode")}, mode);
    wire.number({.key = "flags", .label = Label::tr("Flags"), .hex = true}, flags);
    wire.number({"parameter", Label::tr("Parameter")}, parameter);
}

void ConfigQuery::layout(Wire &wire)
{
    configKeyField(wire, key);
    if (describesOneMode(key))
        wire.number({"mode", Label::tr("Scan mode")}, mode);
}

void MotorRequest::layout(Wire &wire)
{
    wire.number({"speed", Label::tr("Speed")}, speed);
}

quint8 xorOf(QByteArrayView bytes)
{
    quint8 sum = 0;
    for (const char byte : bytes)
        sum ^= static_cast<quint8>(byte);
    return sum;
}

QByteArray request(Command command, const QByteArray &payload)
{
    QByteArray bytes;
    appendNumber(bytes, syncByte);
    appendNumber(bytes, static_cast<quint8>(command));
    if (hasPayload(command)) {
        appendNumber(bytes, static_cast<quint8>(payload.size()));
        bytes += payload;
        appendNumber(bytes, xorOf(bytes));
    }
    return bytes;
}

QByteArray accessoryRequest()
{
    return request(Command::GetAccessory, QByteArray(4, '\0'));
}

Command commandOf(QByteArrayView request)
{
    return static_cast<Command>(byteAt(request, 1));
}

QByteArrayView requestPayload(QByteArrayView request)
{
    return request.size() > requestHeaderSize ? request.sliced(requestHeaderSize).chopped(1) : QByteArrayView();
}

StreamFramer::Match RequestFramer::match(QByteArrayView window, bool atEnd)
{
    if (byteAt(window, 0) != syncByte)
        return Match::noise();
    if (window.size() < 2)
        return Match::needMore();
    const Command command = commandOf(window);
    const auto *known = std::ranges::find(requestTypes, command, &RequestType::command);
    const PacketType &type = known == std::end(requestTypes) ? unknownRequest : known->type;
    if (!hasPayload(command))
        return Match::packet(type, 2);
    if (window.size() < requestHeaderSize)
        return Match::needMore();
    const qsizetype length = requestHeaderSize + byteAt(window, 2) + 1;
    if (window.size() < length)
        return Match::incomplete(type, length, atEnd);
    return xorOf(window.first(length)) == 0 ? Match::packet(type, length)
                                            : Match::damaged(type, Fault::Checksum, length);
}

} // namespace lidarscope::rplidar
