#pragma once

#include <QCoreApplication>
#include <QString>

#include <chrono>

namespace lidarscope {

using namespace Qt::StringLiterals;
using namespace std::chrono_literals;

/// The translation context of code that belongs to no QObject.
class Text
{
    Q_DECLARE_TR_FUNCTIONS(lidarscope::Text)
};

/// Visible text that is translated only when it is shown, so that constant tables and decoders can carry it.
class Label
{
public:
    constexpr Label() = default;
    static constexpr Label tr(const char *source) { return Label(source); }

    QString text() const { return QCoreApplication::translate("lidarscope::Label", m_source); }
    constexpr bool isEmpty() const { return *m_source == '\0'; }

private:
    constexpr explicit Label(const char *source) : m_source(source) {}

    const char *m_source = "";
};

/// Makes text from a device or file safe on one line of a terminal or label: control characters become escapes.
QString printable(const QString &text);

bool isPrintableAscii(QStringView text);

/// "5 m", "5°", or "5" if there is no unit.
QString withUnit(const QString &number, const QString &unit);

/// "1:05.3", with hours where there are any.
QString clockText(std::chrono::microseconds time);

/// "0x00FF" for 255 and four digits.
QString hexNumber(quint64 value, int digits);

} // namespace lidarscope
