#pragma once

#include <QDialog>

namespace lidarscope {

/// Lists the shortcuts of a window. They are read from its actions, so the list cannot go stale.
class ShortcutsDialog : public QDialog
{
    Q_OBJECT

public:
    explicit ShortcutsDialog(QWidget &window);
};

} // namespace lidarscope
