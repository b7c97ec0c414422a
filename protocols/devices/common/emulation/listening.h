#pragma once

#include "protocols/model/source.h"

#include <QHostAddress>

namespace lidarscope {

/// Where an emulator binds: loopback, unless `host` is another address.
Result<QHostAddress> listeningAddress(const QString &host);
/// Where a client on this computer connects to what is bound at `host`.
Source clientAddress(Transport transport, const QHostAddress &host, quint16 port);
Error cannotListen(const QHostAddress &host, quint16 port, const QString &reason);

} // namespace lidarscope
