#include "protocols/wire/field.h"

#include <QJsonArray>

#include <algorithm>

namespace lidarscope {
namespace {

constexpr qsizetype bytesPreviewed = 16;

/// The double that prints as briefly as the float does, so that 0.1f is not shown as 0.100000001.
double shortest(float value)
{
    for (int digits = 6; digits < 9; ++digits) {
        const double candidate = QString::number(value, 'g', digits).toDouble();
        if (static_cast<float>(candidate) == value)
            return candidate;
    }
    return value;
}

QJsonValue jsonOf(const Field &field)
{
    if (field.shape == Field::Shape::Group)
        return toJson(field.children);
    if (field.shape == Field::Shape::List) {
        QJsonArray elements;
        for (const Field &child : field.children)
            elements.append(jsonOf(child));
        return elements;
    }
    if (field.value.typeId() == QMetaType::QByteArray)
        return QString::fromLatin1(field.value.toByteArray().toHex());
    return QJsonValue::fromVariant(field.value);
}

QString numberText(const Field &field)
{
    switch (field.value.typeId()) {
    case QMetaType::Float: return QString::number(shortest(field.value.toFloat()), 'g', 9);
    case QMetaType::Double: return QString::number(field.value.toDouble(), 'g', 14);
    default: break;
    }
    if (!field.spec.hex)
        return field.value.toString();
    const int digits =
        field.bits.count > 0 ? (field.bits.count + 3) / 4 : static_cast<int>(field.range.length * 2);
    return hexNumber(field.value.toULongLong(), digits);
}

} // namespace

QString nameOf(qint64 value, std::span<const NamedValue> names)
{
    const auto found = std::ranges::find(names, value, &NamedValue::value);
    return found == names.end() ? QString::number(value) : found->name.text();
}

QString Field::key() const
{
    return ownName.isNull() ? QString::fromLatin1(spec.key) : ownName;
}

bool Field::hasKey(const QByteArray &wanted) const
{
    return ownName.isNull() ? wanted == spec.key : QAnyStringView::equal(ownName, QUtf8StringView(wanted));
}

QString Field::label() const
{
    return ownName.isNull() ? spec.label.text() : printable(ownName);
}

QString Field::display() const
{
    if (shape == Shape::List)
        return Text::tr("List of %n", nullptr, static_cast<int>(children.size()));
    switch (value.typeId()) {
    case QMetaType::UnknownType: return {};
    case QMetaType::Bool: return value.toBool() ? Text::tr("yes") : Text::tr("no");
    case QMetaType::QString: return printable(value.toString());
    case QMetaType::QByteArray: {
        const QByteArray bytes = value.toByteArray();
        const QString preview = QString::fromLatin1(bytes.left(bytesPreviewed).toHex(' '));
        return bytes.size() > bytesPreviewed ? preview + u'…' : preview;
    }
    default: break;
    }
    const QString number = numberText(*this);
    const auto named = std::ranges::find(spec.names, value.toLongLong(), &NamedValue::value);
    if (named != spec.names.end())
        return u"%1 (%2)"_s.arg(named->name.text(), number);
    return withUnit(number, QString::fromUtf8(spec.unit));
}

QJsonObject toJson(const Fields &fields)
{
    QJsonObject object;
    for (const Field &field : fields) {
        if (field.shape != Field::Shape::Value || field.value.isValid())
            object.insert(field.key(), jsonOf(field));
    }
    return object;
}

} // namespace lidarscope
