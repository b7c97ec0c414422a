#include "protocols/devices/feima/password_mask.h"

#include "protocols/devices/feima/json.h"

#include <QRegularExpression>
#include <QUrl>

namespace lidarscope::feima {
namespace {

QRegularExpression anyCase(const QString &pattern)
{
    return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption);
}

bool namesPassword(const QString &key)
{
    return key.contains(u"pass", Qt::CaseInsensitive) || key.contains(u"pwd", Qt::CaseInsensitive);
}

/// In an NTRIP account, whatever is not known to be something else is taken for the password.
bool isNtripAccount(const Field &object)
{
    return std::ranges::any_of(object.children, [](const Field &member) {
        return member.ownName == u"mount_point" || member.ownName == u"username";
    });
}

bool isPublicPartOfAccount(const QString &key)
{
    return key == u"host" || key == u"port" || key == u"mount_point" || key == u"username";
}

/// Free text may quote a request or an account. Nothing tells where the password in it ends.
QString cutAtPassword(const QString &text)
{
    static const QRegularExpression label = anyCase(uR"((pwd|passw(or)?d)[\\"' ]{0,8}(:|=|%3D))"_s);
    const QRegularExpressionMatch match = label.match(text);
    return match.hasMatch() ? text.left(match.capturedEnd()) + PasswordMask::hidden : text;
}

} // namespace

QByteArray PasswordMask::maskJson(QByteArrayView text) const
{
    constexpr qsizetype keptOfOversized = 256;
    if (!parseJson(text)) {
        static const QRegularExpression hint = anyCase(uR"(pass|pwd|ntrip|mount_p|mntp|user|\\u00)"_s);
        const bool suspect = m_askedAboutNtrip || m_expected || QString::fromLatin1(text).contains(hint);
        if (suspect && !text.isEmpty())
            return "(not kept, as it may hold a password)";
        return text.first(text.size() > largestJson ? keptOfOversized : text.size()).toByteArray();
    }
    Replacements found;
    findPasswords(jsonTree(text), false, found);
    QByteArray masked;
    qsizetype copied = 0;
    for (const auto &[range, standIn] : found) {
        masked.append(text.sliced(copied, range.offset - copied)).append(writeJson(standIn));
        copied = range.end();
    }
    return masked.append(text.sliced(copied));
}

QByteArray PasswordMask::maskHttpHead(QByteArrayView head)
{
    static const QRegularExpression parameter = anyCase(uR"(((?:pwd|passw(?:or)?d)(?:=|%3D))[^&\s]*)"_s);
    return QString::fromLatin1(head).replace(parameter, u"\\1"_s + hidden).toLatin1();
}

void PasswordMask::findPasswords(const Field &field, bool isPassword, Replacements &found) const
{
    if (isPassword) {
        if (field.value.typeId() != QMetaType::Nullptr)
            found.emplace_back(field.range, standInFor(field.value));
    } else if (field.value.typeId() == QMetaType::QString) {
        // Only prose is searched for the expected password, or a short one would spoil names and values.
        const QString text = field.value.toString();
        const bool isProse =
            QStringList{u"message"_s, u"error"_s, u"data"_s, u"result"_s, QString()}.contains(field.ownName);
        const QString masked = cutAtPassword(isProse ? withoutExpected(text) : text);
        if (masked != text)
            found.emplace_back(field.range, masked);
    } else {
        const bool isAccount = isNtripAccount(field);
        for (const Field &child : field.children) {
            const QString &key = child.ownName;
            findPasswords(child, namesPassword(key) || (isAccount && !isPublicPartOfAccount(key)), found);
        }
    }
}

QString PasswordMask::standInFor(const QVariant &password) const
{
    const QString text = password.toString();
    if (!password.isValid())
        return hidden;
    // A recording comes through here again.
    if (text == m_expected || text == asSent)
        return asSent;
    if (text.isEmpty())
        return text;
    return text.count(u'*') == text.size() ? withheld : hidden;
}

QString PasswordMask::withoutExpected(QString text) const
{
    if (!m_expected || m_expected->isEmpty())
        return text;
    if (const QString encoded = QString::fromLatin1(QUrl::toPercentEncoding(*m_expected)); encoded != m_expected)
        text.replace(encoded, hidden);
    return text.replace(*m_expected, hidden);
}

} // namespace lidarscope::feima
