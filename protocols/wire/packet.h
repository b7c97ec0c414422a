#pragma once

#include "protocols/base/clock.h"
#include "protocols/wire/wire.h"

namespace lidarscope {

enum class Direction : quint8 { FromDevice, ToDevice };

/// Counts from 1 in the order that an adapter saw its packets, so 0 means none.
enum class PacketId : quint64 {};

enum class Fault : quint8 {
    None,
    Noise,
    CutShort,
    Checksum,
    Length,
    TooLarge,
    Malformed,
    Compression,
    Doubtful,
    FragmentsMissing,
    Unexpected,
};

/// A few words for a table cell.
QString faultName(Fault fault);
/// A sentence that names the cause.
QString faultExplanation(Fault fault);

/// What a codec knows of one kind of packet. Instances are constants, and are compared by address.
struct PacketType
{
    /// The name in lists and JSON. Never translated.
    const char *name = "";
    /// Both functions take a whole packet, and must cope with a damaged one.
    void (*dissect)(Wire &) = nullptr;
    QString (*summarise)(QByteArrayView) = nullptr;
    /// Put together from fragments that were packets already, so its bytes do not count as traffic again.
    bool reassembled = false;
};

/// Bytes that belong to no packet.
extern const PacketType skippedBytes;
/// A line of text amid a binary protocol.
extern const PacketType textLine;

struct Packet
{
    PacketId id{};
    /// When the host read or wrote it.
    Timestamp time;
    /// Where it starts among all the bytes of its channel and direction.
    qint64 offset = 0;
    const PacketType *type = &skippedBytes;
    QByteArray bytes;
    Direction direction = Direction::FromDevice;
    quint8 channel = 0;
    Fault fault = Fault::None;

    bool ok() const { return fault == Fault::None; }
    QString summary() const;
    Fields fields(Wire::Detail detail) const;
    /// Those outermost fields that have this key, at a fraction of the cost of all.
    Fields fieldsNamed(const QByteArray &key) const;
    /// One line of `lidarscope-cli decode`.
    QJsonObject toJson() const;
};

} // namespace lidarscope
