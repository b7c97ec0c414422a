#pragma once

#include "protocols/base/text.h"

#include <QJsonObject>
#include <QVariant>

#include <span>
#include <vector>

namespace lidarscope {

struct ByteRange
{
    qsizetype offset = 0;
    qsizetype length = 0;

    qsizetype end() const { return offset + length; }
    bool contains(qsizetype position) const { return position >= offset && position < end(); }
    bool operator==(const ByteRange &) const = default;
};

struct BitRange
{
    int first = 0;
    int count = 0;
};

struct NamedValue
{
    qint64 value = 0;
    Label name;
};

/// The name of `value` in `names`, or the number itself.
QString nameOf(qint64 value, std::span<const NamedValue> names);

/// What a field is, apart from its value and its place.
struct FieldSpec
{
    /// The name in JSON. Never translated.
    const char *key = "";
    Label label;
    const char *unit = "";
    std::span<const NamedValue> names;
    /// The value shown is the number on the wire times this.
    double scale = 1;
    bool hex = false;
};

/// One node of a dissected packet.
struct Field
{
    enum class Shape { Value, Group, List };

    FieldSpec spec;
    Shape shape = Shape::Value;
    QVariant value;
    ByteRange range;
    /// Set where the field is only some bits of its bytes.
    BitRange bits;
    /// The name of a field that the packet names itself, in place of the key and label of `spec`.
    QString ownName;
    std::vector<Field> children;

    QString key() const;
    bool hasKey(const QByteArray &wanted) const;
    QString label() const;
    /// The value with its unit or its name, for people.
    QString display() const;
};

using Fields = std::vector<Field>;

QJsonObject toJson(const Fields &fields);

} // namespace lidarscope
