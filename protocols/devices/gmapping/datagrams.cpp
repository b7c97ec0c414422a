#include "protocols/devices/gmapping/datagrams.h"

namespace lidarscope::gmapping {
namespace {

constexpr qsizetype countSize = 4;
constexpr qsizetype odometrySize = 32;
/// The receive buffer of the servers' library.
constexpr qsizetype largestUnknownMessage = 8196;

constexpr qsizetype headerSize(bool stamped)
{
    return identifierSize + (stamped ? 8 : 0);
}

/// A datagram that starts with "<" has text up to the second ">".
QByteArrayView withoutPrefix(QByteArrayView datagram)
{
    const qsizetype first = datagram.startsWith('<') ? datagram.indexOf('>') : -1;
    return datagram.sliced(first < 0 ? 0 : datagram.indexOf('>', first + 1) + 1);
}

QByteArrayView identifierOf(QByteArrayView message)
{
    const QByteArrayView field = message.first(std::min(identifierSize, message.size()));
    return {field.begin(), std::ranges::find(field, '\0')};
}

/// The variant in which an array at `offset` leaves exactly `following` bytes of the message.
std::optional<Variant> fitArray(QByteArrayView message, bool stamped, qsizetype offset, qint64 elementSize,
                                qsizetype following = 0)
{
    if (message.size() < offset + countSize)
        return std::nullopt;
    const qint64 count = bigAt<qint32>(message, offset);
    const qint64 excess = message.size() - offset - countSize - count * elementSize - following;
    if (count < 0 || (excess != 0 && excess != elementSize))
        return std::nullopt;
    return Variant{stamped, excess != 0};
}

std::optional<Shape> fitShape(QByteArrayView message, Direction direction, bool stamped)
{
    const qsizetype header = headerSize(stamped);
    if (direction == Direction::ToDevice) {
        const auto variant = fitArray(message, stamped, header, sizeof(qint32));
        return variant ? std::optional(Shape{&commandPacket, *variant, message}) : std::nullopt;
    }
    // First, because odometry with a counter of 13 or 14 would also pass for a scan.
    if (message.size() == header + odometrySize)
        return Shape{&odometryPacket, {stamped}, message};
    if (const auto variant = fitArray(message, stamped, 2 * header, sizeof(qint16), header + odometrySize))
        return Shape{&synchronisedPacket, *variant, message};
    if (const auto variant = fitArray(message, stamped, header, sizeof(qint16)))
        return Shape{&laserPacket, *variant, message};
    return std::nullopt;
}

QByteArrayView dissectPrefix(Wire &wire)
{
    const QByteArrayView message = withoutPrefix(wire.input());
    if (QString prefix; message.size() < wire.input().size())
        wire.text({"prefix", Label::tr("Text prefix")}, prefix, wire.input().size() - message.size());
    return message;
}

template <typename Message, Direction Way = Direction::FromDevice>
void dissectMessage(Wire &wire)
{
    dissectPrefix(wire);
    Message().layout(wire, shapeOf(wire.input(), Way).variant);
}

void dissectUnknown(Wire &wire)
{
    // Whether it has a time cannot be told, so that stays in the payload.
    dissectPrefix(wire);
    Header().layout(wire, {.stamped = false});
    QByteArray payload;
    wire.bytes({"payload", Label::tr("Payload")}, payload, wire.remaining());
}

QString describe(const Laser &laser)
{
    return Text::tr("%n beam(s)", nullptr, static_cast<int>(laser.ranges.elements.size()));
}

QString describe(const Odometry &odometry)
{
    return Text::tr("#%1 at %2, %3 m, heading %4°")
        .arg(odometry.counter)
        .arg(odometry.x / thousandths, 0, 'f', 2)
        .arg(odometry.y / thousandths, 0, 'f', 2)
        .arg(degrees(odometry.heading / thousandths), 0, 'f', 1);
}

QString describe(const Synchronised &message)
{
    return describe(message.laser) + u", "_s + describe(message.odometry);
}

QString describe(const Command &command)
{
    constexpr std::size_t mostShown = 8;
    const std::span all(command.arguments.elements);
    QStringList shown;
    for (const qint32 argument : all.first(std::min(all.size(), mostShown)))
        shown += QString::number(argument);
    return u'[' + shown.join(u", "_s) + (all.size() > mostShown ? u", …]"_s : u"]"_s);
}

QString summariseIdentifier(QByteArrayView datagram)
{
    return QString::fromUtf8(identifierOf(withoutPrefix(datagram)));
}

template <typename Message, Direction Way = Direction::FromDevice>
QString summariseMessage(QByteArrayView datagram)
{
    const auto message = decodeMessage<Message>(shapeOf(datagram, Way));
    return summariseIdentifier(datagram) + (message ? u": "_s + describe(*message) : QString());
}

} // namespace

const PacketType laserPacket{"laser", dissectMessage<Laser>, summariseMessage<Laser>};
const PacketType odometryPacket{"odometry", dissectMessage<Odometry>, summariseMessage<Odometry>};
const PacketType synchronisedPacket{"synchronised", dissectMessage<Synchronised>, summariseMessage<Synchronised>};
const PacketType commandPacket{"command", dissectMessage<Command, Direction::ToDevice>,
                               summariseMessage<Command, Direction::ToDevice>};
const PacketType keepAlivePacket{"keep_alive", [](Wire &) {}};
const PacketType unknownPacket{"unknown", dissectUnknown, summariseIdentifier};

Shape shapeOf(QByteArrayView datagram, Direction direction)
{
    if (datagram.isEmpty())
        return {&keepAlivePacket};
    const QByteArrayView message = withoutPrefix(datagram);
    const QByteArrayView identifier = identifierOf(message);
    if (message.size() < identifierSize || !std::ranges::all_of(identifier, isTextByte))
        return {.message = message};
    // The layout of sonar is not documented, and could well be that of a laser.
    if (!QLatin1StringView(identifier).contains("sonar"_L1, Qt::CaseInsensitive)) {
        for (const bool stamped : {true, false}) {
            if (const auto shape = fitShape(message, direction, stamped))
                return *shape;
        }
    }
    // With no shape to go by, only a padded identifier sets a message apart from any other text.
    const QByteArrayView padding = message.first(identifierSize).sliced(identifier.size());
    const bool isMessage = !identifier.isEmpty() && !padding.isEmpty() && padding.count('\0') == padding.size() &&
                           message.size() <= largestUnknownMessage;
    return {isMessage ? &unknownPacket : &skippedBytes, {}, message};
}

void DatagramFramer::feed(QByteArrayView bytes, const FrameSink &sink)
{
    constexpr qsizetype mostIdentifiers = 16;
    // UDP carries no more, but a recording can.
    constexpr qsizetype largestDatagram = 65535;
    if (bytes.size() > largestDatagram) {
        sink({&skippedBytes, bytes, Fault::TooLarge});
        return;
    }
    const PacketType *type = shapeOf(bytes, m_direction).type;
    if (type == &skippedBytes) {
        sink({type, bytes, Fault::Noise});
        return;
    }
    const QString identifier = summariseIdentifier(bytes);
    if (type == &unknownPacket && m_types.contains(identifier)) {
        sink({m_types[identifier], bytes, Fault::Length});
        return;
    }
    if (type != &unknownPacket && m_types.size() < mostIdentifiers)
        m_types[identifier] = type;
    sink({type, bytes});
}

Framers makeFramers()
{
    return {std::make_unique<DatagramFramer>(Direction::FromDevice),
            std::make_unique<DatagramFramer>(Direction::ToDevice)};
}

} // namespace lidarscope::gmapping
