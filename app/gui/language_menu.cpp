#include "app/gui/language_menu.h"

#include <QActionGroup>
#include <QSettings>

namespace lidarscope {
namespace {

constexpr auto languageKey = "window/language"_L1;
constexpr auto followsSystem = "system"_L1;

} // namespace

Language storedLanguage(const QSettings &settings)
{
    return parseLanguage(settings.value(languageKey).toString())
        .value_or(firstKnownLanguage(QLocale::system().uiLanguages()));
}

//: Keep the English word beside the translation, for someone who cannot read the language on show.
LanguageMenu::LanguageMenu(QSettings &settings, QWidget *parent) : QMenu(tr("&Language"), parent)
{
    auto *group = new QActionGroup(this);
    const auto offer = [&](QLatin1StringView stored, const QString &text) {
        QAction *action = group->addAction(addAction(text, this, [this, &settings, stored] {
            settings.setValue(languageKey, stored);
            emit chosen(translateInto(storedLanguage(settings), staticMetaObject.className(),
                                      QT_TR_NOOP("Lidarscope will be in this language when you next start it.")));
        }));
        action->setObjectName(u"language."_s + stored);
        action->setCheckable(true);
        action->setChecked(stored == followsSystem || stored == settings.value(languageKey).toString());
    };
    offer(followsSystem, tr("Follow the &system"));
    addSeparator();
    for (const Language &language : languages)
        offer(language.code, language.name.toString());
}

} // namespace lidarscope
