#pragma once

#include "protocols/devices/multisense/dialect.h"

// The bodies of messages about the unit as a whole, and its lights.
namespace lidarscope::multisense {

struct NoBody
{
    void layout(Wire &, Format) {}
};

struct Ack
{
    static constexpr qint32 failed = -3;
    static constexpr qint32 unsupported = -4;
    static constexpr qint32 unknownCommand = -5;

    /// The id of the request. Only `adad` has it in the body.
    quint16 command = 0;
    qint32 status = 0;

    void layout(Wire &wire, Format format);
    QString summary() const;
};

struct Version
{
    QString buildDate;
    quint16 firmware = 0;
    quint64 hardware = 0;
    quint64 hardwareMagic = 0;
    quint64 fpgaDna = 0;

    void layout(Wire &wire, Format format);
    QString summary() const;
};

struct UnitStatus
{
    /// What stands for a value that the unit does not measure.
    static constexpr float noTemperature = -99999;
    static constexpr float noElectricalValue = -1;

    DeviceTime uptime;
    quint32 generalOk = 0;
    quint32 laserOk = 0;
    quint32 motorOk = 0;
    quint32 camerasOk = 0;
    quint32 otherFlags = 0;
    float supplyTemperature = noTemperature;
    float fpgaTemperature = noTemperature;
    /// The left one, where both are reported.
    float imagerTemperature = noTemperature;
    float rightImagerTemperature = noTemperature;
    float inputVoltage = noElectricalValue;
    float inputCurrent = noElectricalValue;
    float fpgaPower = noElectricalValue;
    float logicPower = noElectricalValue;
    float imagerPower = noElectricalValue;

    void layout(Wire &wire, Format format);
    QString summary() const;
};

struct DeviceInfo
{
    struct Part
    {
        QString name;
        quint32 type = 0;
    };

    QString key;
    QString name;
    QString buildDate;
    QString serial;
    quint32 hardwareRevision = 0;
    quint8 boardCount = 0;
    std::array<Part, 8> boards;
    Part imager;
    quint32 imagerWidth = 0;
    quint32 imagerHeight = 0;
    Part lens;
    float baseline = 0;
    float focalLength = 0;
    float aperture = 0;
    quint32 lightType = 0;
    quint32 lightCount = 0;
    Part laser;
    Part motor;
    float gearReduction = 0;

    void layout(Wire &wire, Format format);
    QString summary() const { return name + u' ' + serial; }
};

struct Leds
{
    /// In a report, those that are fitted. In a command, those to change.
    quint8 mask = 0;
    /// 255 is full power. `rev7` has the first four only.
    std::array<quint8, 8> duty{};
    bool flash = false;

    static constexpr int slotCount(Dialect dialect) { return dialect == Dialect::Rev7 ? 4 : 8; }
    bool has(int slot) const { return (mask >> slot & 1) != 0; }
    void layout(Wire &wire, Format format);
};

struct Mtu
{
    /// `pod` means the size of a datagram, which is so much less than that of the link.
    static constexpr quint32 podHeadroom = 40;

    quint32 bytes = 0;

    void layout(Wire &wire, Format format);
    QString summary() const { return QString::number(bytes); }
};

struct MtuProbe
{
    quint32 size = 0;
    QByteArrayView filler;

    void layout(Wire &wire, Format format);
};

struct NetworkSetup
{
    quint8 port = 0;
    QString address;
    QString gateway;
    QString netmask;

    void layout(Wire &wire, Format format);
    QString summary() const { return address; }
};

/// The sources of `adad`, as masks.
namespace stream {
inline constexpr quint32 rawLeft = 1 << 0;
inline constexpr quint32 rawRight = 1 << 1;
inline constexpr quint32 lumaLeft = 1 << 2;
inline constexpr quint32 lumaRight = 1 << 3;
inline constexpr quint32 rectifiedLeft = 1 << 4;
inline constexpr quint32 rectifiedRight = 1 << 5;
inline constexpr quint32 disparity = 1 << 10;
inline constexpr quint32 lidar = 1 << 24;
inline constexpr quint32 right = lumaRight | rectifiedRight;
/// All that Lidarscope asks of the cameras.
inline constexpr quint32 images = lumaLeft | rectifiedLeft | right | disparity;
} // namespace stream

struct StreamControl
{
    quint32 change = 0;
    quint32 values = 0;
    quint32 changeHigh = 0;
    quint32 valuesHigh = 0;

    void layout(Wire &wire, Format format);
    QString summary() const;
};

} // namespace lidarscope::multisense
