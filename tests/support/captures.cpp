#include "tests/support/captures.h"

#include "tests/support/hand_made.h"

namespace lidarscope::testing {
namespace {

QByteArray ipPacket(bool fromDevice, quint8 protocol, const QByteArray &payload, quint16 id = 0,
                    quint16 placement = 0)
{
    return packed(ByteOrder::Big, quint16{0x4500}, static_cast<quint16>(20 + payload.size()), id, placement,
                  quint8{64}, protocol, quint16{0}) +
           QByteArray::fromHex(fromDevice ? "c0000201 c0000202" : "c0000202 c0000201") + payload;
}

QByteArray ports(bool fromDevice, quint16 devicePort = 0x1234)
{
    constexpr quint16 hostPort = 0xc001;
    return fromDevice ? packed(ByteOrder::Big, devicePort, hostPort)
                      : packed(ByteOrder::Big, hostPort, devicePort);
}

} // namespace

QByteArrayList udpFragments(bool fromDevice, const QByteArray &payload, quint16 id, qsizetype size)
{
    const QByteArray datagram =
        ports(fromDevice) + packed(ByteOrder::Big, static_cast<quint16>(8 + payload.size()), quint16{0}) + payload;
    QByteArrayList packets;
    for (qsizetype at = (datagram.size() - 1) / size * size; at >= 0; at -= size) {
        const auto placement = static_cast<quint16>(at / 8 | (at + size < datagram.size() ? 0x2000 : 0));
        packets += ipPacket(fromDevice, 17, datagram.mid(at, size), id, placement);
    }
    return packets;
}

QByteArray tcpSegment(bool fromDevice, quint32 sequence, const QByteArray &payload, quint16 devicePort)
{
    return ipPacket(fromDevice, 6,
                    ports(fromDevice, devicePort) + packed(ByteOrder::Big, sequence, 0U, 0x5010ffffU, 0U) +
                        payload);
}

QByteArray webSocketFrame(const QByteArray &payload)
{
    const auto size = static_cast<quint16>(payload.size());
    const QByteArray length =
        size < 126 ? QByteArray(1, static_cast<char>(size)) : packed(ByteOrder::Big, quint8{126}, size);
    return "\x81" + length + payload;
}

QByteArray pcapFile(const QByteArrayList &packets, quint32 linkType, const QByteArray &linkHeader, ByteOrder order,
                    quint32 microsecondsApart)
{
    QByteArray file = packed(order, 0xa1b2c3d4U, quint16{2}, quint16{4}, 0U, 0U, 65535U, linkType);
    quint32 microseconds = 0;
    for (const QByteArray &packet : packets) {
        const auto length = static_cast<quint32>(linkHeader.size() + packet.size());
        microseconds += microsecondsApart;
        file +=
            packed(order, 1'700'000'000U + microseconds / 1'000'000, microseconds % 1'000'000, length, length) +
            linkHeader + packet;
    }
    return file;
}

} // namespace lidarscope::testing
