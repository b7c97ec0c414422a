#pragma once

#include "protocols/wire/packet.h"

// The payloads of fixed size. Integers are big-endian, and floats little-endian.
namespace lidarscope::slambox {

enum class Mode : quint16 {
    Odometry = 0x0101,
    PointCloud = 0x0102,
    RequestMavlink = 0x1001,
    RequestSerial = 0x1002,
    RequestEthernet = 0x1003,
    RequestLidar = 0x1010,
    ResponseMavlink = 0x1101,
    ResponseSerial = 0x1102,
    ResponseEthernet = 0x1103,
    ResponseLidar = 0x1110,
    SetMavlink = 0x2001,
    SetSerial = 0x2002,
    SetEthernet = 0x2003,
    SetLidar = 0x2010,
    RestartLio = 0x3001,
    SavePcd = 0x3002,
    Ack = 0xA000,
    Ping = 0xA001,
};

void modeField(Wire &wire, const char *key, Label label, Mode &mode);
QString modeName(Mode mode);

/// The settings come in four sections. Each has a request, a response and a set, whose modes share a low byte.
enum class Section : quint8 { Mavlink = 0x01, Serial = 0x02, Ethernet = 0x03, Lidar = 0x10 };
inline constexpr std::array sections{Section::Mavlink, Section::Lidar, Section::Serial, Section::Ethernet};

enum class Verb : quint8 { Request = 0x10, Response = 0x11, Set = 0x20 };

constexpr Mode modeOf(Verb verb, Section section)
{
    return static_cast<Mode>(static_cast<quint16>(verb) << 8 | static_cast<quint8>(section));
}

/// The section that `mode` applies `verb` to, if it does.
std::optional<Section> sectionOf(Mode mode, Verb verb);

std::span<const NamedValue> lidarTypes();

struct SectionConfig
{
    /// Not on the wire for the lidar.
    bool enabled = false;
    /// A baud rate, a port or a lidar type.
    quint32 value = 0;

    void layout(Wire &wire, Section section);
    bool operator==(const SectionConfig &) const = default;
};

struct Stamp
{
    quint32 seconds = 0;
    quint32 nanoseconds = 0;

    void layout(Wire &wire);
    double inSeconds() const { return seconds + nanoseconds / 1e9; }
    bool operator==(const Stamp &) const = default;
};

struct Odometry
{
    static constexpr qsizetype size = 348;

    Stamp stamp;
    std::array<float, 3> position{};
    /// x, y, z, w.
    std::array<float, 4> orientation{};
    std::array<float, 36> poseCovariance{};
    std::array<float, 3> linearVelocity{};
    std::array<float, 3> angularVelocity{};
    std::array<float, 36> twistCovariance{};

    void layout(Wire &wire);
};

struct SavePcd
{
    bool save = false;
    bool reset = false;

    void layout(Wire &wire);
};

struct Ack
{
    enum class Status : quint8 { Ok, Failed, UnknownMode };

    Mode mode{};
    Status status = Status::Ok;

    void layout(Wire &wire);
    QString summary() const;
};

} // namespace lidarscope::slambox
