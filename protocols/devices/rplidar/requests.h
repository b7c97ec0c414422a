#pragma once

#include "protocols/wire/framer.h"

namespace lidarscope::rplidar {

inline constexpr quint8 syncByte = 0xA5;

enum class Command : quint8 {
    Scan = 0x20,
    ForceScan = 0x21,
    Stop = 0x25,
    Reset = 0x40,
    GetInfo = 0x50,
    GetHealth = 0x52,
    GetSampleRate = 0x59,
    ExpressScan = 0x82,
    GetConfig = 0x84,
    SetConfig = 0x85,
    ConfirmBaud = 0x90,
    MotorRpm = 0xA8,
    MotorPwm = 0xF0,
    GetAccessory = 0xFF,
};

enum class ConfigKey : quint32 {
    PreferredSpeed = 0x01,
    LowestSpeed = 0x04,
    HighestSpeed = 0x05,
    ModeCount = 0x70,
    ModeSampleTime = 0x71,
    ModeRange = 0x74,
    ModeStreamType = 0x75,
    RecommendedMode = 0x7C,
    ModeName = 0x7F,
    ProductName = 0x81,
};

void configKeyField(Wire &wire, ConfigKey &key);
QString configKeyName(ConfigKey key);

struct ExpressScanRequest
{
    quint8 mode = 0;
    quint16 flags = 0;
    quint16 parameter = 0;

    void layout(Wire &wire);
};

struct ConfigQuery
{
    ConfigKey key{};
    /// Sent only with the keys that describe one scan mode.
    quint16 mode = 0;

    void layout(Wire &wire);
};

struct MotorRequest
{
    quint16 speed = 0;

    void layout(Wire &wire);
};

/// Commands whose top bit is clear take no payload.
QByteArray request(Command command, const QByteArray &payload = {});
QByteArray accessoryRequest();

// For a whole request.
Command commandOf(QByteArrayView request);
QByteArrayView requestPayload(QByteArrayView request);

class RequestFramer : public StreamFramer
{
protected:
    Match match(QByteArrayView window, bool atEnd) override;
};

quint8 xorOf(QByteArrayView bytes);

} // namespace lidarscope::rplidar
