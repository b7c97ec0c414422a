#pragma once

#include "protocols/base/result.h"

#include <QHostAddress>

namespace lidarscope::dns {

/// Labels stay apart, because the name of a service instance may hold dots.
struct Name
{
    QList<QByteArray> labels;

    static Name fromDotted(const QString &text);
    Name parent() const { return {labels.mid(1)}; }
    Name child(const QByteArray &label) const { return {QList{label} + labels}; }
    /// Ignores the case of ASCII letters.
    bool operator==(const Name &other) const;
};

enum class Type : quint16 { Address = 1, Pointer = 12, Text = 16, Service = 33, Any = 255 };

struct Question
{
    Name name;
    Type type = Type::Any;

    bool operator==(const Question &) const = default;
};

struct Record
{
    Name name;
    Type type = Type::Address;
    /// Zero withdraws the record.
    std::chrono::seconds lifetime{};

    /// Of a Pointer or a Service.
    Name target;
    quint16 port = 0;
    QHostAddress address;
    QList<QByteArray> texts;
};

struct Message
{
    quint16 id = 0;
    bool isResponse = false;
    QList<Question> questions;
    /// Those of all three sections, less the types and classes that discovery has no use for.
    QList<Record> records;
};

inline constexpr qsizetype longestMessage = 9000;
inline constexpr qsizetype longestLabel = 63;

/// A record with bad contents costs only itself. A message whose structure is broken fails as a whole.
Result<Message> parse(QByteArrayView bytes);
QByteArray serialise(const Message &message);

} // namespace lidarscope::dns
