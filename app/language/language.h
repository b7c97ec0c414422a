#pragma once

#include "protocols/base/result.h"

#include <QTranslator>

#include <array>

namespace lidarscope {

struct Language
{
    /// As in the names of the files in translations/.
    QLatin1StringView code;
    /// In the language itself.
    QStringView name;
};

inline constexpr Language english{"en"_L1, u"English"};
inline constexpr std::array<Language, 4> languages{
    {english, {"de"_L1, u"Deutsch"}, {"zh_CN"_L1, u"简体中文"}, {"ko"_L1, u"한국어"}}};

/// Takes any name of a locale: "de_AT" and "zh-Hans" will do.
Result<Language> parseLanguage(const QString &code);
/// The first of those locales that there is a translation for, or else English.
Language firstKnownLanguage(const QStringList &codes);
/// "en, de, …"
QString languageCodes();

/// One text in `language`, whichever language the program speaks.
QString translateInto(const Language &language, const char *context, const char *source);

/// While it lives, the program and Qt's dialogs speak that language. English needs one too, for its plurals.
class Translation
{
public:
    explicit Translation(const Language &language);

private:
    QTranslator m_own;
    QTranslator m_qt;
};

} // namespace lidarscope
