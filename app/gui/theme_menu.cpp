#include "app/gui/theme_menu.h"

#include <QActionGroup>
#include <QEvent>
#include <QSettings>

namespace lidarscope {
namespace {

constexpr auto themeKey = "window/theme"_L1;

struct ThemeEntry
{
    Theme theme;
    QLatin1StringView stored;
    Label text;
};

constexpr std::array<ThemeEntry, 3> themeEntries{{
    {Theme::System, "system"_L1, Label::tr("Follow the &system")},
    {Theme::Light, "light"_L1, Label::tr("&Light, for sunlight")},
    {Theme::Dark, "dark"_L1, Label::tr("&Dark")},
}};

} // namespace

Theme storedTheme(const QSettings &settings)
{
    const QString stored = settings.value(themeKey).toString();
    const auto found =
        std::ranges::find_if(themeEntries, [&](const ThemeEntry &entry) { return entry.stored == stored; });
    return found == themeEntries.end() ? Theme::System : found->theme;
}

ThemeMenu::ThemeMenu(QSettings &settings, QWidget &window) : QMenu(tr("&Theme"), &window), m_settings(&settings)
{
    auto *group = new QActionGroup(this);
    for (const ThemeEntry &entry : themeEntries) {
        QAction *action = group->addAction(addAction(entry.text.text(), this, [this, entry] {
            m_settings->setValue(themeKey, entry.stored);
            applyTheme(entry.theme);
        }));
        action->setObjectName(u"theme."_s + entry.stored);
        action->setCheckable(true);
        action->setChecked(entry.theme == storedTheme(settings));
    }
    window.installEventFilter(this);
}

bool ThemeMenu::eventFilter(QObject *watched, QEvent *event)
{
    if (event->type() == QEvent::ThemeChange && storedTheme(*m_settings) == Theme::System)
        QTimer::singleShot(0, this, [] { applyTheme(Theme::System); });
    return QMenu::eventFilter(watched, event);
}

} // namespace lidarscope
