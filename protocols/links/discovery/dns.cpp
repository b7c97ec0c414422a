#include "protocols/links/discovery/dns.h"

#include "protocols/base/bytes.h"

namespace lidarscope::dns {
namespace {

constexpr qsizetype headerSize = 12;
constexpr qsizetype questionFieldsSize = 4;
constexpr qsizetype recordFieldsSize = 10;
constexpr qsizetype longestName = 255;
constexpr int mostPointers = 127;
constexpr quint8 pointerMark = 0xc0;
constexpr quint16 responseFlag = 0x8000;
constexpr quint16 authoritativeFlag = 0x0400;
constexpr quint16 opcodeAndErrorBits = 0x780f;
constexpr quint16 internetClass = 1;
/// The top bit of a class asks for a unicast reply, or marks a record as the only one of its name.
constexpr quint16 classBits = 0x7fff;

tl::unexpected<Error> cutShort()
{
    return failure(Text::tr("The DNS message is cut short."));
}

/// Moves `position` past the name.
Result<Name> readName(QByteArrayView bytes, qsizetype &position)
{
    Name name;
    qsizetype size = 1;
    int pointers = 0;
    for (qsizetype cursor = position; cursor < bytes.size();) {
        const quint8 length = byteAt(bytes, cursor);
        const bool isPointer = length >= pointerMark;
        if (!isPointer && length > longestLabel)
            return failure(Text::tr("A DNS name has a label of an unknown kind."));
        const qsizetype next = cursor + (isPointer ? 2 : 1 + length);
        if (next > bytes.size())
            break;
        if (pointers == 0)
            position = next;
        if (length == 0)
            return name;
        if (isPointer) {
            if (++pointers > mostPointers)
                return failure(Text::tr("The pointers of a DNS name form a loop."));
            cursor = bigAt<quint16>(bytes, cursor) & 0x3fff;
            continue;
        }
        size += 1 + length;
        if (size > longestName)
            return failure(Text::tr("A DNS name is too long."));
        name.labels.append(bytes.sliced(cursor + 1, length).toByteArray());
        cursor = next;
    }
    return cutShort();
}

/// `bytes` is the message up to the end of the record, and `position` the start of the record's contents.
bool readContents(QByteArrayView bytes, qsizetype position, Record &record)
{
    const qsizetype size = bytes.size() - position;
    switch (record.type) {
    case Type::Address:
        if (size != 4)
            return false;
        record.address.setAddress(bigAt<quint32>(bytes, position));
        return true;
    case Type::Text:
        while (position < bytes.size()) {
            const quint8 length = byteAt(bytes, position++);
            if (length > bytes.size() - position)
                return false;
            record.texts.append(bytes.sliced(position, length).toByteArray());
            position += length;
        }
        return true;
    case Type::Service:
        if (size < 6)
            return false;
        record.port = bigAt<quint16>(bytes, position + 4);
        position += 6;
        [[fallthrough]];
    case Type::Pointer: record.target = readName(bytes, position).value_or(Name()); break;
    case Type::Any: break;
    }
    return !record.target.labels.isEmpty();
}

void appendWord(QByteArray &bytes, qsizetype value)
{
    appendNumber(bytes, static_cast<quint16>(value), ByteOrder::Big);
}

QByteArray counted(const QList<QByteArray> &strings, qsizetype longest)
{
    QByteArray bytes;
    for (const QByteArray &string : strings)
        bytes += static_cast<char>(std::min(string.size(), longest)) + string.left(longest);
    return bytes;
}

QByteArray bytesOf(const Name &name)
{
    return counted(name.labels, longestLabel) + '\0';
}

QByteArray contentsOf(const Record &record)
{
    QByteArray bytes;
    switch (record.type) {
    case Type::Address: appendNumber(bytes, record.address.toIPv4Address(), ByteOrder::Big); break;
    case Type::Text: return record.texts.isEmpty() ? QByteArray(1, '\0') : counted(record.texts, 255);
    case Type::Service:
        bytes.fill('\0', 4);
        appendWord(bytes, record.port);
        [[fallthrough]];
    case Type::Pointer: bytes += bytesOf(record.target); break;
    case Type::Any: break;
    }
    return bytes;
}

} // namespace

Name Name::fromDotted(const QString &text)
{
    return {text.toUtf8().split('.')};
}

bool Name::operator==(const Name &other) const
{
    return std::ranges::equal(labels, other.labels, [](const QByteArray &left, const QByteArray &right) {
        return left.compare(right, Qt::CaseInsensitive) == 0;
    });
}

Result<Message> parse(QByteArrayView bytes)
{
    if (bytes.size() > longestMessage)
        return failure(Text::tr("The DNS message is too long."));
    if (bytes.size() < headerSize)
        return cutShort();
    const auto wordAt = [bytes](qsizetype offset) { return bigAt<quint16>(bytes, offset); };
    if (wordAt(2) & opcodeAndErrorBits)
        return failure(Text::tr("The DNS message is neither a plain question nor an answer."));

    Message message{.id = wordAt(0), .isResponse = (wordAt(2) & responseFlag) != 0};
    qsizetype position = headerSize;
    for (int left = wordAt(4); left > 0; --left) {
        const auto name = readName(bytes, position);
        if (!name)
            return failure(name.error());
        if (position + questionFieldsSize > bytes.size())
            return cutShort();
        message.questions.append({*name, Type{wordAt(position)}});
        position += questionFieldsSize;
    }
    for (int left = wordAt(6) + wordAt(8) + wordAt(10); left > 0; --left) {
        const auto name = readName(bytes, position);
        if (!name)
            return failure(name.error());
        const qsizetype start = position + recordFieldsSize;
        if (start > bytes.size() || start + wordAt(start - 2) > bytes.size())
            return cutShort();
        const qsizetype end = start + wordAt(start - 2);
        Record record{*name, Type{wordAt(position)}, std::chrono::seconds(bigAt<quint32>(bytes, position + 4))};
        if ((wordAt(position + 2) & classBits) == internetClass && readContents(bytes.first(end), start, record))
            message.records.append(record);
        position = end;
    }
    return message;
}

QByteArray serialise(const Message &message)
{
    QByteArray bytes;
    appendWord(bytes, message.id);
    appendWord(bytes, message.isResponse ? responseFlag | authoritativeFlag : 0);
    appendWord(bytes, message.questions.size());
    appendWord(bytes, message.records.size());
    bytes.append(4, '\0');
    const auto appendHeading = [&bytes](const Name &name, Type type) {
        bytes += bytesOf(name);
        appendWord(bytes, static_cast<quint16>(type));
        appendWord(bytes, internetClass);
    };
    for (const Question &question : message.questions)
        appendHeading(question.name, question.type);
    for (const Record &record : message.records) {
        appendHeading(record.name, record.type);
        appendNumber(bytes, static_cast<quint32>(record.lifetime.count()), ByteOrder::Big);
        const QByteArray contents = contentsOf(record);
        appendWord(bytes, contents.size());
        bytes += contents;
    }
    return bytes;
}

} // namespace lidarscope::dns
