#pragma once

#include "protocols/wire/field.h"

#include <optional>

namespace lidarscope::feima {

/// Takes NTRIP passwords out of control messages, before they become packets.
///
/// As nothing after it sees a password, it is also what checks one that is read back.
class PasswordMask
{
public:
    /// These stand in for a password, whatever its length.
    static constexpr QLatin1StringView hidden{"(hidden)"};
    static constexpr QLatin1StringView asSent{"(as-sent)"};
    /// The device itself shows only asterisks.
    static constexpr QLatin1StringView withheld{"***"};

    /// The password that is being written, for as long as the write and its read-back last.
    void setExpected(const std::optional<QString> &password) { m_expected = password; }
    void noteRequest(QByteArrayView request) { m_askedAboutNtrip = request.contains("ntrip"); }

    /// Takes what should be JSON. If it is not, and may hold a password, none of it is kept.
    QByteArray maskJson(QByteArrayView text) const;
    static QByteArray maskHttpHead(QByteArrayView head);

private:
    using Replacements = std::vector<std::pair<ByteRange, QString>>;

    void findPasswords(const Field &field, bool isPassword, Replacements &found) const;
    QString standInFor(const QVariant &password) const;
    QString withoutExpected(QString text) const;

    std::optional<QString> m_expected;
    bool m_askedAboutNtrip = false;
};

} // namespace lidarscope::feima
