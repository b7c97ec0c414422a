#include "app/language/language.h"

#include <QLibraryInfo>
#include <QLocale>

namespace lidarscope {
namespace {

QString catalogueOf(const Language &language)
{
    return u":/translations/lidarscope_%1.qm"_s.arg(language.code);
}

} // namespace

Result<Language> parseLanguage(const QString &code)
{
    const QLocale wanted(code);
    for (const Language &language : languages) {
        const QLocale offered(QString{language.code});
        if (offered.language() == wanted.language() && offered.script() == wanted.script())
            return language;
    }
    return failure(Text::tr("There is no translation for the language \"%1\".").arg(printable(code)), {},
                   Text::tr("Choose from: %1.").arg(languageCodes()));
}

Language firstKnownLanguage(const QStringList &codes)
{
    for (const QString &code : codes) {
        if (const auto language = parseLanguage(code))
            return *language;
    }
    return english;
}

QString languageCodes()
{
    QStringList codes;
    for (const Language &language : languages)
        codes += language.code;
    return codes.join(u", "_s);
}

QString translateInto(const Language &language, const char *context, const char *source)
{
    QTranslator translator;
    const QString text =
        translator.load(catalogueOf(language)) ? translator.translate(context, source) : QString();
    return text.isEmpty() ? QString::fromUtf8(source) : text;
}

Translation::Translation(const Language &language)
{
    if (m_own.load(catalogueOf(language)))
        QCoreApplication::installTranslator(&m_own);
    // An installer that brings its own Qt points this path at its copy, in qt.conf.
    if (m_qt.load(u"qtbase_"_s + language.code, QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
        QCoreApplication::installTranslator(&m_qt);
}

} // namespace lidarscope
