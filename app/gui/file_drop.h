#pragma once

#include <QString>

#include <functional>

class QWidget;

namespace lidarscope {

/// Calls `open` for each local file that is dropped on `window` or on the program's icon.
void acceptDroppedFiles(QWidget &window, std::function<void(const QString &path)> open);

} // namespace lidarscope
