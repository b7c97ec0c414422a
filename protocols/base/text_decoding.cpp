#include "protocols/base/text_decoding.h"

#include "protocols/base/files.h"

#include <QStringDecoder>

namespace lidarscope {

QStringConverter::Encoding encodingOf(QByteArrayView bytes)
{
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return *marked;
    // Text in these files starts with ASCII, whose UTF-16 form has one zero byte in two.
    if (bytes.size() >= 2 && (bytes[0] == '\0') != (bytes[1] == '\0'))
        return bytes[1] == '\0' ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
    return bytes.isValidUtf8() ? QStringConverter::Utf8 : QStringConverter::Latin1;
}

QString decodeText(QByteArrayView bytes)
{
    QString text = QStringDecoder(encodingOf(bytes)).decode(bytes);
    // QString::replace would move the rest of the text again for every thousand lines.
    QChar *kept = text.data();
    QChar previous;
    for (const QChar character : text) {
        if (std::exchange(previous, character) != u'\r' || character != u'\n')
            *kept++ = character == u'\r' ? u'\n' : character;
    }
    text.truncate(kept - text.data());
    // DOS programs end a file with Ctrl-Z.
    if (text.endsWith(u'\x1a'))
        text.chop(1);
    return text;
}

Result<QString> readTextFile(const QString &path, qint64 limit)
{
    return readWholeFile(path, limit).map([](const QByteArray &bytes) { return decodeText(bytes); });
}

} // namespace lidarscope
