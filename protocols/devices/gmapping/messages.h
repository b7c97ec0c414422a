#pragma once

#include "protocols/base/geometry.h"
#include "protocols/wire/wire.h"

// The messages of GMapping's UDP servers. Nothing on the wire says which one a datagram holds: see `shapeOf`.
namespace lidarscope::gmapping {

inline constexpr qsizetype identifierSize = 32;
inline constexpr double centimetresPerMetre = 100;
/// Millimetres to the metre, and milliradians to the radian.
inline constexpr double thousandths = 1000;

/// How builds of the servers' library depart from the document.
struct Variant
{
    /// A 64-bit build leaves the time out of every header.
    bool stamped = true;
    /// One unused element follows every array.
    bool spare = false;

    bool operator==(const Variant &) const = default;
};

struct Header
{
    QString identifier;
    qint32 seconds = 0;
    qint32 microseconds = 0;

    static Header at(const QString &identifier, std::chrono::microseconds sinceEpoch);
    /// 0 if it has none.
    double time() const { return seconds + microseconds / 1e6; }
    void layout(Wire &wire, Variant variant);
};

template <typename T>
struct Array
{
    std::vector<T> elements;
    T spare = 0;
};

struct Laser
{
    Header header;
    /// Centimetres.
    Array<qint16> ranges;

    void layout(Wire &wire, Variant variant);
};

/// Millimetres, milliradians and seconds.
struct Odometry
{
    Header header;
    qint32 counter = 0;
    qint32 x = 0;
    qint32 y = 0;
    qint32 heading = 0;
    qint32 speed = 0;
    qint32 jog = 0;
    qint32 leftStall = 0;
    qint32 rightStall = 0;

    Transform pose() const;
    void layout(Wire &wire, Variant variant);
};

struct Synchronised
{
    Header header;
    Laser laser;
    Odometry odometry;

    void layout(Wire &wire, Variant variant);
};

struct Command
{
    Header header;
    /// What they mean is not documented.
    Array<qint32> arguments;

    void layout(Wire &wire, Variant variant);
};

} // namespace lidarscope::gmapping
