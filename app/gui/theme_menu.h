#pragma once

#include "widgets/style/theme.h"

#include <QMenu>

class QSettings;

namespace lidarscope {

Theme storedTheme(const QSettings &settings);

/// Switches the theme and remembers the choice.
class ThemeMenu : public QMenu
{
    Q_OBJECT

public:
    /// `settings` must outlive the menu. `window` is what tells it that the system's theme has changed.
    ThemeMenu(QSettings &settings, QWidget &window);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    QSettings *m_settings;
};

} // namespace lidarscope
