#include "protocols/base/hex_text.h"

#include <QRegularExpression>

namespace lidarscope {

Result<QByteArray> bytesFromHex(const QString &text)
{
    constexpr qsizetype longestText = 1 << 20;
    constexpr qsizetype longestQuote = 20;
    if (text.size() > longestText)
        return failure(Text::tr("This is more than %1 characters of hex.").arg(longestText), {},
                       Text::tr("Open it as a file instead."));
    static const QRegularExpression words(uR"((0[xX]|\\x)?([^\s,:"\\-]+|\\))"_s);
    static const QRegularExpression notHex(u"[^0-9a-fA-F]"_s);
    const qsizetype open = text.indexOf(u'{');
    const qsizetype close = text.lastIndexOf(u'}');
    const QString list = open >= 0 && close > open ? text.sliced(open + 1, close - open - 1) : text;
    QByteArray bytes;
    for (const QRegularExpressionMatch &word : words.globalMatch(list)) {
        const QString digits = word.captured(2);
        const QString quote = printable(word.captured().left(longestQuote));
        if (digits.contains(notHex))
            return failure(Text::tr("\"%1\" is not hex.").arg(quote));
        const bool isShortByte = digits.size() == 1 && word.capturedLength(1) > 0;
        if (digits.size() % 2 != 0 && !isShortByte)
            return failure(Text::tr("\"%1\" has an odd number of digits.").arg(quote),
                           Text::tr("Each byte takes two."));
        bytes += QByteArray::fromHex(digits.toLatin1());
    }
    return bytes;
}

QString cArrayOf(QByteArrayView bytes)
{
    constexpr qsizetype bytesPerLine = 12;
    QString text = u"const unsigned char bytes[%1] = {"_s.arg(bytes.size());
    for (qsizetype index = 0; index < bytes.size(); ++index) {
        text += index % bytesPerLine == 0 ? "\n    0x"_L1 : " 0x"_L1;
        text += QString::number(static_cast<quint8>(bytes[index]), 16).rightJustified(2, u'0') + u',';
    }
    return text + u"\n};\n"_s;
}

} // namespace lidarscope
