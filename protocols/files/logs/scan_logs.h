#pragma once

#include "protocols/files/logs/log_player.h"

namespace lidarscope {

/// By its first lines, which may be gzipped.
bool isCarmenLog(const QString &path);
Result<ScanLog> openCarmenLog(const QString &path);

/// The folder itself, or its poses.txt, since a file dialog cannot choose a folder.
bool isKittiFolder(const QString &path);
Result<ScanLog> openKittiFolder(const QString &path);

} // namespace lidarscope
