#include "protocols/devices/feima/json.h"

#include <QJsonDocument>

namespace lidarscope::feima {
namespace {

bool nestsWithin(const QJsonValue &value, int levels)
{
    if (!value.isArray() && !value.isObject())
        return true;
    const auto fits = [levels](const QJsonValue &inner) { return nestsWithin(inner, levels - 1); };
    const QJsonArray array = value.toArray();
    const QJsonObject object = value.toObject();
    return levels > 0 && std::all_of(array.begin(), array.end(), fits) &&
           std::all_of(object.begin(), object.end(), fits);
}

/// Finds where values start and end in a text that is known to be valid.
class JsonWalker
{
public:
    explicit JsonWalker(QByteArrayView text) : m_text(text) {}

    Field value()
    {
        skipAny(" \t\r\n,:");
        Field field{.range = {m_at, 0}};
        if (peek() == '{' || peek() == '[') {
            field.shape = peek() == '{' ? Field::Shape::Group : Field::Shape::List;
            ++m_at;
            readChildren(field);
        } else {
            skipScalar();
            const QByteArrayView token = m_text.sliced(field.range.offset, m_at - field.range.offset);
            field.value = parseJson(token).value_or(QJsonValue()).toVariant();
        }
        field.range.length = m_at - field.range.offset;
        return field;
    }

private:
    bool atEnd() const { return m_at >= m_text.size(); }
    char peek() const { return atEnd() ? '\0' : m_text[m_at]; }
    void advance(qsizetype count = 1) { m_at = std::min(m_at + count, m_text.size()); }

    void skipAny(QByteArrayView characters)
    {
        while (!atEnd() && characters.contains(peek()))
            advance();
    }

    void skipScalar()
    {
        const bool quoted = peek() == '"';
        const QByteArrayView enders = quoted ? QByteArrayView("\"") : QByteArrayView(" \t\r\n,]}");
        advance();
        while (!atEnd() && !enders.contains(peek()))
            advance(peek() == '\\' ? 2 : 1);
        if (quoted)
            advance();
    }

    void readChildren(Field &parent)
    {
        for (skipAny(" \t\r\n"); !atEnd() && peek() != '}' && peek() != ']'; skipAny(" \t\r\n")) {
            const QString name = parent.shape == Field::Shape::Group ? value().value.toString() : QString();
            parent.children.push_back(value());
            parent.children.back().ownName = name;
        }
        advance();
    }

    QByteArrayView m_text;
    qsizetype m_at = 0;
};

} // namespace

tl::expected<QJsonValue, Fault> parseJson(QByteArrayView text)
{
    if (text.size() > largestJson)
        return tl::unexpected(Fault::TooLarge);
    // A document must be an object or an array, and a reply need be neither.
    QJsonParseError error;
    const QJsonArray wrapped = QJsonDocument::fromJson('[' + text.toByteArray() + ']', &error).array();
    if (wrapped.size() != 1)
        return tl::unexpected(error.error == QJsonParseError::DeepNesting ? Fault::TooLarge : Fault::Malformed);
    if (!nestsWithin(wrapped.first(), deepestJson))
        return tl::unexpected(Fault::TooLarge);
    return wrapped.first();
}

QJsonObject objectIn(QByteArrayView text)
{
    return parseJson(text).value_or(QJsonValue()).toObject();
}

QByteArray writeJson(const QJsonValue &value)
{
    QJsonArray wrapped;
    wrapped.append(value);
    return QJsonDocument(wrapped).toJson(QJsonDocument::Compact).sliced(1).chopped(1);
}

Field jsonTree(QByteArrayView text)
{
    return JsonWalker(text).value();
}

std::optional<double> numberOf(const QJsonValue &value)
{
    if (value.isBool())
        return value.toBool() ? 1 : 0;
    bool isNumber = value.isDouble();
    const double number = value.isString() ? value.toString().toDouble(&isNumber) : value.toDouble();
    return isNumber && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

std::optional<qint64> integerOf(const QJsonValue &value)
{
    constexpr double largestExact = 9e15;
    const auto number = numberOf(value);
    if (!number || std::abs(*number) > largestExact)
        return std::nullopt;
    return static_cast<qint64>(*number);
}

QString textOf(const QJsonValue &value)
{
    if (value.isString() || value.isNull() || value.isUndefined())
        return value.toString();
    return QString::fromUtf8(writeJson(value));
}

} // namespace lidarscope::feima
