#pragma once

#include "app/language/language.h"

#include <QMenu>

class QSettings;

namespace lidarscope {

/// The language that was chosen in the menu, or else the system's.
Language storedLanguage(const QSettings &settings);

/// Remembers a language for the next start.
class LanguageMenu : public QMenu
{
    Q_OBJECT

public:
    /// `settings` must outlive the menu.
    LanguageMenu(QSettings &settings, QWidget *parent);

signals:
    /// `notice` says, in the language that was chosen, when it takes effect.
    void chosen(const QString &notice);
};

} // namespace lidarscope
