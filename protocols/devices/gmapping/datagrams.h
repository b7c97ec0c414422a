#pragma once

#include "protocols/devices/gmapping/messages.h"
#include "protocols/wire/framer.h"

namespace lidarscope::gmapping {

extern const PacketType laserPacket;
extern const PacketType odometryPacket;
extern const PacketType synchronisedPacket;
extern const PacketType commandPacket;
/// An empty datagram, which subscribes its sender.
extern const PacketType keepAlivePacket;
/// It has an identifier, and a payload of no known shape. Sonar is one.
extern const PacketType unknownPacket;

struct Shape
{
    const PacketType *type = &skippedBytes;
    Variant variant;
    /// The datagram less its text prefix.
    QByteArrayView message;
};

/// Tells a datagram's type and variant from its size and the count of its array.
Shape shapeOf(QByteArrayView datagram, Direction direction);

template <typename Message>
std::optional<Message> decodeMessage(const Shape &shape)
{
    return decode<Message, Surplus::Refused>(shape.message, shape.variant);
}

/// Each call to `feed` is one datagram, and gives one frame.
class DatagramFramer : public Framer
{
public:
    explicit DatagramFramer(Direction direction) : m_direction(direction) {}

    void feed(QByteArrayView bytes, const FrameSink &sink) override;

private:
    Direction m_direction;
    /// What each identifier has stood for, which tells a damaged message from an unknown one.
    QMap<QString, const PacketType *> m_types;
};

Framers makeFramers();

} // namespace lidarscope::gmapping
