#pragma once

#include "protocols/devices/multisense/framer.h"
#include "tests/support/hand_made.h"

// Builds datagrams by hand, without the codec.
namespace lidarscope::multisense {

template <typename... Numbers>
QByteArray little(Numbers... numbers)
{
    return testing::packed(ByteOrder::Little, numbers...);
}

inline QByteArray hex(const char *text)
{
    return QByteArray::fromHex(text);
}

inline QByteArray rev7Datagram(int id, const QByteArray &payload, int sequence = 1)
{
    return little<quint8, quint8, quint16, quint16>(0xDA, static_cast<quint8>(id), static_cast<quint16>(sequence),
                                                    static_cast<quint16>(payload.size())) +
           payload;
}

/// One message in fragments of `stride` bytes. An `adad` payload starts with its id and version.
inline QList<QByteArray> handCut(Dialect dialect, int id, const QByteArray &payload, quint32 sequence,
                                 qsizetype stride)
{
    QList<QByteArray> datagrams;
    const auto length = static_cast<quint32>(payload.size());
    for (quint16 index = 0; index * stride < payload.size(); ++index) {
        const QByteArray piece = payload.mid(index * stride, stride);
        const QByteArray early = hex("DA") + static_cast<char>(id);
        if (dialect == Dialect::Rev7)
            datagrams += early +
                         little(static_cast<quint16>(sequence + index), static_cast<quint16>(piece.size()),
                                static_cast<quint16>((length + stride - 1) / stride), index) +
                         piece;
        else if (dialect == Dialect::Pod)
            datagrams +=
                early + little(sequence, length, static_cast<quint16>(length / stride + 1), index) + piece;
        else
            datagrams += hex("ADAD 0001 0100 0000") +
                         little(static_cast<quint16>(sequence), length, static_cast<quint32>(index * stride)) +
                         piece;
    }
    return datagrams;
}

/// A framer with all that it has handed over.
struct FramerRig
{
    void feed(const QList<QByteArray> &datagrams)
    {
        for (const QByteArray &datagram : datagrams)
            framer.feed(datagram, sink);
    }
    qsizetype count(Fault fault) const { return std::ranges::count(packets, fault, &Packet::fault); }
    /// The bodies of the valid messages.
    QList<QByteArray> bodies() const
    {
        QList<QByteArray> found;
        for (const Packet &packet : packets) {
            if (const auto message = messageIn(*packet.type, packet.bytes); message && packet.ok())
                found += message->body.toByteArray();
        }
        return found;
    }

    DatagramFramer framer;
    QList<Packet> packets;
    FrameSink sink = [this](const Frame &frame) {
        packets += Packet{.type = frame.type, .bytes = frame.bytes.toByteArray(), .fault = frame.fault};
    };
};

} // namespace lidarscope::multisense
