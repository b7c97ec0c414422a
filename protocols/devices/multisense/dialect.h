#pragma once

#include "protocols/wire/wire.h"

namespace lidarscope::multisense {

enum class Dialect : quint8 {
    /// The vendor's interface document.
    Rev7,
    /// The vendor's library of 2012.
    Pod,
    /// Shipping firmware.
    Adad,
};

inline constexpr std::array dialects{Dialect::Adad, Dialect::Pod, Dialect::Rev7};

/// The name in addresses and JSON. Never translated.
QString dialectName(Dialect dialect);
std::optional<Dialect> dialectNamed(const QString &name);

inline constexpr quint16 earlyPort = 9000;
inline constexpr quint16 adadPort = 9001;

/// All that the layout of a message's body depends on.
struct Format
{
    Dialect dialect = Dialect::Adad;
    /// Only `adad` has versions. A later one appends fields.
    quint16 version = 1;

    bool isRev7() const { return dialect == Dialect::Rev7; }
    bool isAdad() const { return dialect == Dialect::Adad; }
};

/// Counts from the sensor's start.
struct DeviceTime
{
    quint32 seconds = 0;
    quint32 microseconds = 0;
    /// What `rev7` has in place of microseconds.
    quint16 nanoseconds = 0;

    static DeviceTime fromSeconds(double seconds);
    double inSeconds() const { return seconds + microseconds * 1e-6 + nanoseconds * 1e-9; }
    void layout(Wire &wire, Format format, const FieldSpec &spec);
};

} // namespace lidarscope::multisense
