#pragma once

#include "protocols/files/captures/capture_file.h"
#include "protocols/model/source.h"

#include <map>

namespace lidarscope::recording {

struct Endpoint
{
    Transport transport = Transport::Udp;
    quint32 address = 0;
    quint16 port = 0;

    auto operator<=>(const Endpoint &) const = default;
};

/// One direction of a conversation.
struct Flow
{
    Endpoint from;
    Endpoint to;

    auto operator<=>(const Flow &) const = default;
};

/// A UDP datagram or a TCP segment.
struct Segment
{
    Timestamp time;
    Flow flow;
    QByteArray payload;
    quint32 sequence = 0;
    bool opens = false;
    bool closes = false;
};

/// Takes frames down to UDP and TCP, and puts IPv4 fragments together. Checksums are not looked at, because the
/// sender's own capture has them wrong wherever the network card fills them in.
class IpDecoder
{
public:
    static bool knowsLinkType(quint16 linkType);

    std::optional<Segment> decode(const CapturedFrame &frame);
    /// How many packets were captured only in part, or lack a fragment.
    quint64 incomplete() const { return m_lost + m_assemblies.size(); }

private:
    struct Assembly
    {
        Timestamp started;
        std::map<qsizetype, QByteArray> pieces;
        qsizetype heldBytes = 0;
        /// Known once the last fragment has come.
        std::optional<qsizetype> length;
    };

    std::optional<QByteArray> assemble(QByteArrayView header, QByteArrayView piece, Timestamp time);

    /// By addresses, protocol and identification.
    std::map<QByteArray, Assembly> m_assemblies;
    quint64 m_lost = 0;
};

} // namespace lidarscope::recording
