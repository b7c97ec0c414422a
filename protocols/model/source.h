#pragma once

#include "protocols/base/result.h"

#include <QMap>

namespace lidarscope {

/// No address names `Http` or `WebSocket`: an adapter asks for such links beside the one in its address.
enum class Transport : quint8 { Serial, Tcp, Udp, Demo, File, Http, WebSocket };

// The kinds of the files that are no device's traffic.
inline constexpr QLatin1StringView cloudKind{"cloud"};
inline constexpr QLatin1StringView carmenKind{"carmen"};
inline constexpr QLatin1StringView kittiKind{"kitti"};

inline bool isFileKind(const QString &kind)
{
    return kind == cloudKind || kind == carmenKind || kind == kittiKind;
}

/// Where a device or a file is. The window, the command line and the recent list all use its text form.
struct Source
{
    /// The id of a DeviceKind, or of a kind of file. For a file it is empty until the protocol is named or
    /// detected.
    QString kind;
    Transport transport = Transport::File;
    /// The path of a port or file, or a host.
    QString location;
    quint16 port = 0;
    QMap<QString, QString> options;

    bool isLive() const { return transport != Transport::File; }
    bool isNetwork() const
    {
        return transport == Transport::Tcp || transport == Transport::Udp || transport == Transport::Http ||
               transport == Transport::WebSocket;
    }
    /// "host:port", or the path.
    QString endpoint() const;
    /// The `baud` option, or 0 if the rate is to be found.
    int baudRate() const { return options.value(u"baud"_s).toInt(); }
    bool operator==(const Source &) const = default;
};

} // namespace lidarscope
