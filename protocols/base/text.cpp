#include "protocols/base/text.h"

#include <QLocale>

namespace lidarscope {

QString printable(const QString &text)
{
    QString result;
    result.reserve(text.size());
    for (const QChar character : text) {
        if (character.category() == QChar::Other_Control)
            result += u"\\x%1"_s.arg(uint{character.unicode()}, 2, 16, QChar(u'0'));
        else
            result += character;
    }
    return result;
}

bool isPrintableAscii(QStringView text)
{
    return std::ranges::all_of(text, [](QChar each) { return each >= u' ' && each <= u'~'; });
}

QString withUnit(const QString &number, const QString &unit)
{
    return unit.isEmpty() || unit == u"°" ? number + unit : number + u' ' + unit;
}

QString clockText(std::chrono::microseconds time)
{
    const std::chrono::hh_mm_ss parts(time);
    const auto twoDigits = [](qint64 number) { return u"%1"_s.arg(number, 2, 10, QChar(u'0')); };
    const QString minutes = time >= 1h
                                ? u"%1:%2"_s.arg(parts.hours().count()).arg(twoDigits(parts.minutes().count()))
                                : QString::number(parts.minutes().count());
    return minutes + u':' + twoDigits(parts.seconds().count()) + QLocale().decimalPoint() +
           QString::number(parts.subseconds() / 100ms);
}

QString hexNumber(quint64 value, int digits)
{
    return u"0x"_s + QString::number(value, 16).toUpper().rightJustified(digits, u'0');
}

} // namespace lidarscope
