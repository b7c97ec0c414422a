#include "protocols/devices/multisense/datagram.h"

#include "protocols/wire/narrow_number.h"

namespace lidarscope::multisense {
namespace {

constexpr quint8 earlyMagic = 0xDA;
constexpr quint16 adadMagic = 0xADAD;
constexpr qsizetype rev7ShortHeader = 6;
constexpr qsizetype rev7LongHeader = 10;
/// The id and version that open an `adad` message.
constexpr qsizetype adadPrefix = 4;

bool podFragmentFits(const Header &header, qint64 size)
{
    if (header.index >= header.count || size > header.length)
        return false;
    if (header.count == 1)
        return size == header.length;
    if (header.index == header.count - 1)
        return (header.length - size) % header.index == 0 && (header.length - size) / header.index >= size;
    // The vendor counts one fragment too many when the last one is full.
    return size > 0 && (header.count - 1) * size <= header.length && header.length <= header.count * size;
}

/// The payload of each datagram.
QList<QByteArrayView> cut(QByteArrayView payload, qsizetype first, qsizetype stride)
{
    QList<QByteArrayView> pieces{payload.first(std::min(first, payload.size()))};
    for (qsizetype offset = first; offset < payload.size(); offset += stride)
        pieces += payload.sliced(offset, std::min(stride, payload.size() - offset));
    return pieces;
}

} // namespace

void Header::layout(Wire &wire)
{
    const FieldSpec magicField{.key = "magic", .label = Label::tr("Magic"), .hex = true};
    const FieldSpec sequenceField{"sequence", Label::tr("Sequence number")};
    const FieldSpec lengthField{"length", Label::tr("Message length"), "B"};
    if (dialect == Dialect::Adad) {
        quint16 magic = adadMagic;
        quint16 protocol = 0x0100;
        quint16 group = 1;
        quint16 flags = 0;
        wire.number(magicField, magic);
        wire.number({.key = "protocol", .label = Label::tr("Protocol version"), .hex = true}, protocol);
        wire.number({"group", Label::tr("Group")}, group);
        wire.number({.key = "flags", .label = Label::tr("Flags"), .hex = true}, flags);
        narrowNumber<quint16>(wire, sequenceField, sequence);
        wire.number(lengthField, length);
        wire.number({"offset", Label::tr("Fragment offset"), "B"}, offset);
        return;
    }
    quint8 magic = earlyMagic;
    wire.number(magicField, magic);
    wire.number({.key = "id", .label = Label::tr("Message id"), .hex = true}, id);
    if (dialect == Dialect::Pod) {
        wire.number(sequenceField, sequence);
        wire.number(lengthField, length);
    } else {
        narrowNumber<quint16>(wire, sequenceField, sequence);
        narrowNumber<quint16>(wire, {"length", Label::tr("Payload length"), "B"}, length);
        isLong = isLong || wire.input().size() == rev7LongHeader + length;
        if (!isLong)
            return;
    }
    wire.number({"fragments", Label::tr("Number of fragments")}, count);
    wire.number({"fragment", Label::tr("Fragment index")}, index);
}

qsizetype Header::size() const
{
    switch (dialect) {
    case Dialect::Rev7: return isLong ? rev7LongHeader : rev7ShortHeader;
    case Dialect::Pod: return 14;
    case Dialect::Adad: return 18;
    }
    return 0;
}

bool Datagram::isWholeMessage() const
{
    return header.dialect == Dialect::Rev7 ? header.count == 1 : payload().size() == header.length;
}

qint64 Datagram::claimedLength() const
{
    return header.dialect == Dialect::Rev7 ? qint64{header.length} * (header.count - 1) : header.length;
}

bool hasMagic(QByteArrayView bytes, Dialect dialect)
{
    return dialect == Dialect::Adad ? bytes.size() >= 2 && littleAt<quint16>(bytes, 0) == adadMagic
                                    : !bytes.isEmpty() && byteAt(bytes, 0) == earlyMagic;
}

std::optional<Datagram> readDatagram(QByteArrayView bytes, Dialect dialect)
{
    Header header{dialect};
    Wire wire = Wire::reading(bytes);
    header.layout(wire);
    if (!wire.ok() || !hasMagic(bytes, dialect))
        return std::nullopt;
    const qint64 size = wire.remaining();
    bool fits = false;
    switch (dialect) {
    case Dialect::Rev7: fits = size == header.length && header.index < header.count; break;
    case Dialect::Pod: fits = podFragmentFits(header, size); break;
    case Dialect::Adad: fits = size > 0 && header.offset + size <= header.length; break;
    }
    return fits ? std::optional(Datagram{header, bytes}) : std::nullopt;
}

std::optional<MessageView> readMessage(const Header &header, QByteArrayView wholePayload)
{
    if (header.dialect != Dialect::Adad)
        return MessageView{{header.dialect}, header.id, wholePayload};
    if (wholePayload.size() < adadPrefix)
        return std::nullopt;
    return MessageView{{header.dialect, littleAt<quint16>(wholePayload, 2)},
                       littleAt<quint16>(wholePayload, 0),
                       wholePayload.sliced(adadPrefix)};
}

QList<QByteArray> Packetizer::datagramsOf(const Message &message, qsizetype largestDatagram)
{
    const Dialect dialect = message.format.dialect;
    QByteArray payload;
    if (dialect == Dialect::Adad) {
        appendNumber(payload, message.id);
        appendNumber(payload, message.format.version);
    }
    payload += message.body;

    Header header{.dialect = dialect,
                  .id = static_cast<quint8>(message.id),
                  .length = static_cast<quint32>(payload.size()),
                  .isLong = rev7ShortHeader + payload.size() > largestDatagram};
    qsizetype stride = largestDatagram - header.size();
    qsizetype first = stride;
    if (message.topic() == Topic::Disparity) {
        // The vendor's client unpacks each fragment by itself.
        first = adadPrefix + PackedDisparity::leadSize;
        stride -= stride % 3;
    }
    const QList<QByteArrayView> pieces = cut(payload, first, stride);
    header.count = static_cast<quint16>(dialect == Dialect::Pod ? payload.size() / stride + 1 : pieces.size());

    QList<QByteArray> datagrams;
    for (const QByteArrayView piece : pieces) {
        // The library of `pod` counts in eight bits.
        header.sequence = dialect == Dialect::Pod ? m_sequence & 0xFF : m_sequence;
        if (dialect == Dialect::Rev7) {
            header.length = static_cast<quint32>(piece.size());
            ++m_sequence;
        }
        datagrams += encode(header).append(piece);
        ++header.index;
        header.offset += static_cast<quint32>(piece.size());
    }
    if (dialect != Dialect::Rev7)
        ++m_sequence;
    return datagrams;
}

} // namespace lidarscope::multisense
