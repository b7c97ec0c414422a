#include "app/profile/edited_json.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QSet>
#include <QStringDecoder>

namespace lidarscope {
namespace {

qsizetype lineAt(const QByteArray &text, qsizetype offset)
{
    return text.left(offset).count('\n') + 1;
}

Result<QByteArray> toUtf8Lines(const QByteArray &bytes)
{
    const auto encoding = QStringConverter::encodingForData(bytes, u'{').value_or(QStringConverter::Utf8);
    QStringDecoder decoder(encoding, QStringConverter::Flag::Stateless);
    QString text = decoder(bytes);
    text.replace(u"\r\n"_s, u"\n"_s).replace(u'\r', u'\n');
    if (!decoder.hasError() && text.isValidUtf16())
        return text.toUtf8();
    const qsizetype line = text.left(text.indexOf(QChar::ReplacementCharacter)).count(u'\n') + 1;
    return failure(Text::tr("Line %1 is neither UTF-8 nor UTF-16.").arg(line), {},
                   Text::tr("Save the file with the encoding UTF-8."));
}

/// The place of the quotation mark that ends the string which starts at `start`.
qsizetype endOfString(const QByteArray &json, qsizetype start)
{
    qsizetype at = start + 1;
    while (at < json.size() && json[at] != '"')
        at += json[at] == '\\' ? 2 : 1;
    return at;
}

} // namespace

Result<EditedJson> EditedJson::parse(const QByteArray &bytes)
{
    const auto utf8 = toUtf8Lines(bytes);
    if (!utf8)
        return failure(utf8.error());
    if (utf8->trimmed().isEmpty())
        return failure(Text::tr("The file is empty."));
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(*utf8, &error);
    if (error.error != QJsonParseError::NoError)
        return failure(Text::tr("The JSON is not valid at line %1: %2.")
                           .arg(lineAt(*utf8, error.offset))
                           .arg(error.errorString()),
                       {},
                       Text::tr("Look there and in the line before for a comment, or a missing or spare comma, "
                                "bracket or quotation mark."));
    EditedJson json;
    json.m_utf8 = *utf8;
    json.m_object = document.object();
    return json;
}

Status EditedJson::checkStructure(qsizetype mostLevels, qsizetype mostKeys) const
{
    QList<QSet<QString>> keysOfLevels;
    qsizetype keyCount = 0;
    QByteArray lastString;
    for (qsizetype at = 0; at < m_utf8.size(); ++at) {
        const char character = m_utf8[at];
        if (character == '"') {
            const qsizetype start = std::exchange(at, endOfString(m_utf8, at));
            lastString = m_utf8.mid(start, at + 1 - start);
        } else if (character == '{' || character == '[') {
            if (keysOfLevels.size() == mostLevels)
                return failure(Text::tr("Line %1 is nested more than %2 levels deep.")
                                   .arg(lineAt(m_utf8, at))
                                   .arg(mostLevels));
            keysOfLevels.emplaceBack();
        } else if (character == '}' || character == ']') {
            keysOfLevels.removeLast();
        } else if (character == ':') {
            const QString key = QJsonDocument::fromJson('[' + lastString + ']').array().at(0).toString();
            if (++keyCount > mostKeys)
                return failure(Text::tr("The file has more than %1 keys.").arg(mostKeys));
            if (keysOfLevels.last().contains(key))
                return failure(
                    Text::tr("Line %1 has \"%2\" a second time.").arg(lineAt(m_utf8, at)).arg(printable(key)), {},
                    Text::tr("Remove one of the two."));
            keysOfLevels.last().insert(key);
        }
    }
    return {};
}

} // namespace lidarscope
