#include "protocols/files/captures/ip_decoder.h"

#include "protocols/files/captures/pcapng.h"

namespace lidarscope::recording {
namespace {

constexpr quint16 moreFragments = 0x2000;
constexpr quint16 fragmentOffsetMask = 0x1fff;
constexpr quint8 tcpProtocol = 6;
constexpr quint8 udpProtocol = 17;

QByteArrayView afterEtherType(QByteArrayView bytes, qsizetype typeAt, qsizetype payloadAt)
{
    constexpr quint16 ipv4 = 0x0800;
    constexpr quint16 vlan = 0x8100;
    constexpr quint16 outerVlan = 0x88a8;
    for (; payloadAt <= bytes.size(); typeAt = payloadAt + 2, payloadAt += 4) {
        const auto type = bigAt<quint16>(bytes, typeAt);
        if (type == ipv4)
            return bytes.sliced(payloadAt);
        if (type != vlan && type != outerVlan)
            break;
    }
    return {};
}

/// Nothing if the link type is not known. What it gives need not be IPv4.
std::optional<QByteArrayView> networkLayerOf(quint16 linkType, QByteArrayView bytes)
{
    switch (linkType) {
    case link::ethernet: return afterEtherType(bytes, 12, 14);
    case link::linuxCooked: return afterEtherType(bytes, 14, 16);
    case link::linuxCooked2: return afterEtherType(bytes, 0, 20);
    case link::loopback:
    case link::bigEndianLoopback: return bytes.sliced(std::min<qsizetype>(bytes.size(), 4));
    case link::rawIp:
    case link::rawIpv4: return bytes;
    default: return std::nullopt;
    }
}

std::optional<Segment> segmentIn(QByteArrayView ipHeader, QByteArrayView bytes, Timestamp time)
{
    constexpr quint8 synFlag = 0x02;
    constexpr quint8 finAndResetFlags = 0x05;
    const bool isTcp = byteAt(ipHeader, 9) == tcpProtocol;
    const qsizetype shortestHeader = isTcp ? 20 : 8;
    if (bytes.size() < shortestHeader)
        return std::nullopt;
    const qsizetype headerSize = isTcp ? qsizetype{byteAt(bytes, 12) >> 4} * 4 : shortestHeader;
    if (headerSize < shortestHeader || headerSize > bytes.size())
        return std::nullopt;
    const Transport transport = isTcp ? Transport::Tcp : Transport::Udp;
    Segment segment{time,
                    {{transport, bigAt<quint32>(ipHeader, 12), bigAt<quint16>(bytes, 0)},
                     {transport, bigAt<quint32>(ipHeader, 16), bigAt<quint16>(bytes, 2)}},
                    bytes.sliced(headerSize).toByteArray()};
    if (isTcp) {
        segment.opens = byteAt(bytes, 13) & synFlag;
        segment.closes = byteAt(bytes, 13) & finAndResetFlags;
        // The opening takes up a number of its own.
        segment.sequence = bigAt<quint32>(bytes, 4) + (segment.opens ? 1 : 0);
    }
    return segment;
}

} // namespace

bool IpDecoder::knowsLinkType(quint16 linkType)
{
    return networkLayerOf(linkType, {}).has_value();
}

std::optional<Segment> IpDecoder::decode(const CapturedFrame &frame)
{
    constexpr qsizetype shortestHeader = 20;
    const QByteArrayView packet = networkLayerOf(frame.linkType, frame.bytes).value_or(QByteArrayView());
    if (packet.size() < shortestHeader || byteAt(packet, 0) >> 4 != 4)
        return std::nullopt;
    const qsizetype headerSize = qsizetype{byteAt(packet, 0) & 0x0f} * 4;
    // A sender that leaves segmenting to its network card may leave the length at 0.
    const qsizetype length = bigAt<quint16>(packet, 2) == 0 ? packet.size() : bigAt<quint16>(packet, 2);
    const quint8 protocol = byteAt(packet, 9);
    if (headerSize < shortestHeader || length < headerSize || (protocol != tcpProtocol && protocol != udpProtocol))
        return std::nullopt;
    if (length > packet.size()) {
        ++m_lost;
        return std::nullopt;
    }
    const QByteArrayView payload = packet.first(length).sliced(headerSize);
    if ((bigAt<quint16>(packet, 6) & (moreFragments | fragmentOffsetMask)) == 0)
        return segmentIn(packet, payload, frame.time);
    const auto whole = assemble(packet, payload, frame.time);
    return whole ? segmentIn(packet, *whole, frame.time) : std::nullopt;
}

std::optional<QByteArray> IpDecoder::assemble(QByteArrayView header, QByteArrayView piece, Timestamp time)
{
    // Identifications come round, so an old fragment must not wait for a new datagram.
    constexpr auto longestWait = 2s;
    constexpr std::size_t mostAssemblies = 64;
    constexpr std::size_t mostPieces = 256;
    constexpr qsizetype mostHeldBytes = 128 << 10;
    m_lost += std::erase_if(m_assemblies, [&](const auto &entry) {
        const Assembly &each = entry.second;
        return time - each.started > longestWait || each.pieces.size() >= mostPieces ||
               each.heldBytes > mostHeldBytes;
    });
    const QByteArray key = header.sliced(12, 8).toByteArray().append(header[9]).append(header.sliced(4, 2));
    if (m_assemblies.size() >= mostAssemblies && !m_assemblies.contains(key)) {
        m_assemblies.erase(
            std::ranges::min_element(m_assemblies, {}, [](const auto &entry) { return entry.second.started; }));
        ++m_lost;
    }
    Assembly &assembly = m_assemblies.try_emplace(key, Assembly{time}).first->second;
    const auto placement = bigAt<quint16>(header, 6);
    const qsizetype offset = qsizetype{placement & fragmentOffsetMask} * 8;
    if (assembly.pieces.try_emplace(offset, piece.toByteArray()).second)
        assembly.heldBytes += piece.size();
    if (!(placement & moreFragments))
        assembly.length = offset + piece.size();
    if (!assembly.length || assembly.heldBytes < *assembly.length)
        return std::nullopt;

    QByteArray whole;
    for (const auto &[at, bytes] : assembly.pieces) {
        if (at > whole.size())
            return std::nullopt;
        whole += bytes.mid(whole.size() - at);
    }
    whole.truncate(*assembly.length);
    m_assemblies.erase(key);
    return whole;
}

} // namespace lidarscope::recording
