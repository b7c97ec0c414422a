#pragma once

#include "protocols/devices/feima/record_framer.h"

namespace lidarscope::feima {

inline constexpr quint16 controlPort = 19700;
inline constexpr QLatin1StringView webSocketPath{"/ws"};

struct StreamPort
{
    Stream stream;
    /// The option of an address that moves it.
    QLatin1StringView option;
    quint16 usual;
    Label label;
    /// The name in recordings. Never translated.
    QLatin1StringView channel;

    quint16 in(const QMap<QString, QString> &options) const
    {
        return options.contains(option) ? options.value(option).toUShort() : usual;
    }
};

/// In the order of `Stream`.
inline constexpr std::array<StreamPort, 3> streamPorts{{
    {Stream::Version2, QLatin1StringView("v2"), 19805, Label::tr("Stream"), "Stream"_L1},
    {Stream::Version1Cloud, QLatin1StringView("cloud"), 19800, Label::tr("Clouds (version 1)"),
     "Clouds (version 1)"_L1},
    {Stream::Version1Pose, QLatin1StringView("pose"), 19801, Label::tr("Poses (version 1)"),
     "Poses (version 1)"_L1},
}};

// The adapter's channels are the streams, and then these.
inline constexpr auto socketChannel = static_cast<quint8>(streamPorts.size());
inline constexpr quint8 httpChannel = socketChannel + 1;

} // namespace lidarscope::feima
