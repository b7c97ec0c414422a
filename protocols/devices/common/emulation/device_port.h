#pragma once

#include "protocols/links/link.h"

#include <optional>

namespace lidarscope {

/// What an emulated device can tell of the line that it is on.
struct LineState
{
    Transport transport = Transport::Demo;
    /// The rate that the client has set, or 0 where the line has none.
    int baudRate = 0;
    /// Empty where the line has none.
    std::optional<bool> dtr;
};

/// The device's end of a link. It serves one client at a time, and drops what that client is too slow to take.
class DevicePort : public QObject
{
    Q_OBJECT

public:
    /// Where a client connects, less the kind.
    virtual Source address() const = 0;
    virtual LineState line() const { return {address().transport}; }
    virtual void send(const QByteArray &bytes) = 0;
    virtual void sendMeasurement(const QByteArray &bytes) { send(bytes); }

signals:
    void received(const QByteArray &bytes);
};

using DevicePortPtr = std::unique_ptr<DevicePort>;

/// A TCP port serves its latest connection, and a UDP port answers the last sender.
Result<DevicePortPtr> listenOnSocket(Transport transport, const QString &host, quint16 port);
Result<DevicePortPtr> openPseudoTerminal();

struct InProcessPort
{
    DevicePortPtr port;
    LinkFactory makeLink;
};
InProcessPort makeInProcessPort();

} // namespace lidarscope
