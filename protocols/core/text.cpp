#include "protocols/core/text.h"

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

QString withUnit(const QString &number, const QString &unit)
{
    return unit.isEmpty() || unit == u"°" ? number + unit : number + u' ' + unit;
}

QString hexNumber(quint64 value, int digits)
{
    return u"0x"_s + QString::number(value, 16).toUpper().rightJustified(digits, u'0');
}

} // namespace lidarscope
