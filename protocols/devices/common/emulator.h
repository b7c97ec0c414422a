#pragma once

#include "protocols/links/link.h"

namespace lidarscope {

struct EmulatorSetup
{
    /// The options of a `demo:` address, such as the model.
    QMap<QString, QString> options;
    /// Names from `DeviceKind::faults`.
    QStringList faults;
    /// Real data to play in place of the generated building.
    QString dataPath;
};

/// The device's side of a protocol. One emulator serves through one of these three.
class Emulator : public QObject
{
    Q_OBJECT

public:
    /// Both return where a client connects, less the kind. Port 0 picks a free one.
    virtual Result<Source> listen(Transport transport, const QString &host, quint16 port) = 0;
    virtual Result<Source> openTerminal() = 0;
    /// Makes the links of an adapter on the same thread. The emulator must outlive them.
    virtual Result<LinkFactory> serveInProcess() = 0;

signals:
    /// It cannot go on, as when the data that it plays has gone.
    void failed(const lidarscope::Error &error);
};

} // namespace lidarscope
