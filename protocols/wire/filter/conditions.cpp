#include "protocols/wire/filter/conditions.h"

#include "protocols/base/hex_text.h"

#include <compare>

namespace lidarscope::filtering {
namespace {

/// The right side of a comparison, in each form that it can be read in.
struct Operand
{
    Relation relation = Relation::Equal;
    QString text;
    /// Wide enough, on most machines, to keep every 64-bit integer.
    std::optional<long double> number;
    std::optional<QByteArray> bytes;

    bool holdsFor(std::partial_ordering order) const
    {
        switch (relation) {
        case Relation::Equal: return std::is_eq(order);
        case Relation::Unequal: return !std::is_eq(order);
        case Relation::Less: return std::is_lt(order);
        case Relation::AtMost: return std::is_lteq(order);
        case Relation::Greater: return std::is_gt(order);
        case Relation::AtLeast: return std::is_gteq(order);
        case Relation::Contains: break;
        }
        return false;
    }

    bool holdsForNumber(long double value) const { return number && holdsFor(value <=> *number); }

    template <typename String>
    bool holdsForText(const String &value) const
    {
        return relation == Relation::Contains ? value.contains(text, Qt::CaseInsensitive)
                                              : holdsFor(value.compare(text, Qt::CaseInsensitive) <=> 0);
    }

    bool holdsForBytes(const QByteArray &value) const
    {
        return bytes &&
               (relation == Relation::Contains ? value.contains(*bytes) : holdsFor(value.compare(*bytes) <=> 0));
    }

    bool holdsForValue(const QVariant &value) const
    {
        switch (value.typeId()) {
        case QMetaType::UnknownType:
        case QMetaType::Nullptr: return false;
        case QMetaType::QString: return holdsForText(value.toString());
        case QMetaType::QByteArray: return holdsForBytes(value.toByteArray());
        // Rounded as the field is, so that 0.1 equals the float that is shown as 0.1.
        case QMetaType::Float: return number && holdsFor(value.toFloat() <=> static_cast<float>(*number));
        case QMetaType::Double: return number && holdsFor(value.toDouble() <=> static_cast<double>(*number));
        case QMetaType::ULongLong: return holdsForNumber(static_cast<long double>(value.toULongLong()));
        default: return holdsForNumber(static_cast<long double>(value.toLongLong()));
        }
    }
};

std::optional<long double> numberIn(const QString &word)
{
    if (word == u"true" || word == u"false")
        return word == u"true" ? 1 : 0;
    bool ok = false;
    const int base = word.contains(u"0x", Qt::CaseInsensitive) ? 16 : 10;
    if (const qint64 whole = word.toLongLong(&ok, base); ok)
        return static_cast<long double>(whole);
    if (const quint64 large = word.toULongLong(&ok, base); ok)
        return static_cast<long double>(large);
    const double decimal = word.toDouble(&ok);
    return ok ? std::optional<long double>(decimal) : std::nullopt;
}

Operand operandOf(Relation relation, const Token &value)
{
    if (value.kind == Token::Kind::Quoted)
        return {relation, value.text, std::nullopt, value.text.toUtf8()};
    const auto bytes = bytesFromHex(value.text);
    return {relation, value.text, numberIn(value.text), bytes ? std::optional(*bytes) : std::nullopt};
}

struct PathStep
{
    QByteArray key;
    /// The element that it names in a list, or -1.
    qsizetype index = -1;
};

using FieldTest = std::function<bool(const Field &)>;

/// A list stands for any of its elements, unless the path names one.
bool holdsBelow(const Field &field, std::span<const PathStep> path, const FieldTest &test)
{
    const bool isList = field.shape == Field::Shape::List;
    if (path.empty() && test(field))
        return true;
    if (isList && !path.empty() && path.front().index >= 0 && path.front().index < std::ssize(field.children) &&
        holdsBelow(field.children[path.front().index], path.subspan(1), test))
        return true;
    return std::ranges::any_of(field.children, [&](const Field &child) {
        if (isList)
            return holdsBelow(child, path, test);
        return !path.empty() && child.hasKey(path.front().key) && holdsBelow(child, path.subspan(1), test);
    });
}

Parsed fieldCondition(const Token &name, FieldTest test)
{
    std::vector<PathStep> path;
    for (const QString &key : pathOf(name.text)) {
        if (key.isEmpty())
            return name.error(Text::tr("A name must stand on each side of a dot."));
        bool isNumber = false;
        const int number = key.toInt(&isNumber);
        path.push_back({key.toUtf8(), isNumber ? number : key.size() == 1 ? axisLetters.indexOf(key) : -1});
    }
    return [path, test = std::move(test)](const Packet &packet) {
        return std::ranges::any_of(packet.fieldsNamed(path.front().key), [&](const Field &field) {
            return holdsBelow(field, std::span(path).subspan(1), test);
        });
    };
}

using NumberProperty = qint64 (*)(const Packet &);

NumberProperty numberProperty(const QString &name)
{
    if (name == u"length")
        return [](const Packet &packet) -> qint64 { return packet.bytes.size(); };
    if (name == u"offset")
        return [](const Packet &packet) { return packet.offset; };
    if (name == u"channel")
        return [](const Packet &packet) -> qint64 { return packet.channel; };
    if (name == u"ok")
        return [](const Packet &packet) -> qint64 { return packet.ok() ? 1 : 0; };
    return nullptr;
}

} // namespace

QStringList propertyNames()
{
    return {u"type"_s,    u"ok"_s,    u"direction"_s, u"length"_s, u"offset"_s,
            u"channel"_s, u"bytes"_s, u"summary"_s,   u"error"_s};
}

QStringList pathOf(const QString &name)
{
    if (propertyNames().contains(name))
        return {};
    return name.sliced(name.startsWith(fieldPrefix) ? fieldPrefix.size() : 0).split(u'.');
}

Parsed presenceOf(const Token &name)
{
    if (name.text == u"ok")
        return [](const Packet &packet) { return packet.ok(); };
    if (name.text == u"error")
        return [](const Packet &packet) { return !packet.ok(); };
    if (propertyNames().contains(name.text))
        return name.error(Text::tr("Every packet has \"%1\". Compare it with something.").arg(name.text));
    return fieldCondition(
        name, [](const Field &field) { return field.value.typeId() != QMetaType::Bool || field.value.toBool(); });
}

Parsed comparisonOf(const Token &name, const Token &relation, const Token &value)
{
    const Operand operand = operandOf(relation.relation, value);
    if (const NumberProperty property = numberProperty(name.text)) {
        if (operand.relation == Relation::Contains)
            return relation.error(Text::tr("\"%1\" is a number, and contains nothing.").arg(name.text));
        if (!operand.number)
            return value.error(Text::tr("A number must stand here."));
        return [=](const Packet &packet) {
            return operand.holdsForNumber(static_cast<long double>(property(packet)));
        };
    }
    if (name.text == u"type")
        return [=](const Packet &packet) { return operand.holdsForText(QLatin1StringView(packet.type->name)); };
    if (name.text == u"summary")
        return [=](const Packet &packet) { return operand.holdsForText(packet.summary()); };
    if (name.text == u"error")
        return [=](const Packet &packet) {
            return !packet.ok() && operand.holdsForText(faultExplanation(packet.fault));
        };
    if (name.text == u"direction") {
        if (value.text != u"in" && value.text != u"out")
            return value.error(Text::tr("A direction is in or out."));
        return [=](const Packet &packet) {
            return operand.holdsForText(packet.direction == Direction::FromDevice ? "in"_L1 : "out"_L1);
        };
    }
    if (name.text == u"bytes") {
        if (!operand.bytes)
            return value.error(Text::tr("Write bytes in hex, as in fa:5a, or as text in quotes."));
        return [=](const Packet &packet) { return operand.holdsForBytes(packet.bytes); };
    }
    return fieldCondition(name, [=](const Field &field) { return operand.holdsForValue(field.value); });
}

} // namespace lidarscope::filtering
