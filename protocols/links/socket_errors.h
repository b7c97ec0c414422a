#pragma once

#include "protocols/model/source.h"

#include <QAbstractSocket>
#include <QOperatingSystemVersion>

namespace lidarscope {

inline constexpr qint64 longestSocketBacklog = 1 << 20;

/// Says in plain words why a socket to `source` failed.
Error explainSocketError(QAbstractSocket::SocketError error, const QString &systemText, const Source &source,
                         const QOperatingSystemVersion &system = QOperatingSystemVersion::current());
/// For a socket to `source` whose backlog has passed `longestSocketBacklog`.
Error takesNoMoreData(const Source &source);
/// `unreachable`, with the permission for the local network as its first suspect if `system` has one.
Error suspectNetworkPermission(Error unreachable, const QOperatingSystemVersion &system);

} // namespace lidarscope
