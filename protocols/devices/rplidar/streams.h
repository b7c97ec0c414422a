#pragma once

#include "protocols/devices/rplidar/replies.h"

// The six types of scan stream: their sizes, checks and layouts. The bulk decoding is in sample_decoder.h.
namespace lidarscope::rplidar {

/// Angles on the wire are in 1/64 degree.
inline constexpr int wireAnglesPerTurn = 360 * 64;

struct StreamFormat
{
    ReplyType code;
    qsizetype packetSize;
    qsizetype headerSize;
    /// A cabin is the run of bytes that holds a few samples between them.
    qsizetype cabinSize;
    int samplesPerCabin;
    PacketType type;

    bool isCapsule() const { return code != ReplyType::Standard && code != ReplyType::Hq; }
    int samplesIn(qsizetype size) const
    {
        return static_cast<int>((size - headerSize) / cabinSize) * samplesPerCabin;
    }
    /// The cabin that holds the sample with that index in its packet.
    ByteRange cabinOf(qsizetype sample) const
    {
        return {headerSize + sample / samplesPerCabin * cabinSize, cabinSize};
    }
};

const StreamFormat *streamFormat(ReplyType code);
const StreamFormat *streamFormat(const PacketType &type);
/// Null unless the descriptor announces a stream with a packet size that fits its type.
const StreamFormat *streamFormat(const Descriptor &descriptor);

struct StandardNode
{
    static constexpr qsizetype size = 5;

    quint32 start = 0;
    quint32 quality = 0;
    quint32 angle = 0;
    /// Quarter millimetres.
    quint16 distance = 0;

    void layout(Wire &wire);
};

struct CapsuleHeader
{
    quint32 startAngle = 0;
    /// Marks the first capsule of a stream, not of a revolution.
    quint32 restart = 0;
    quint32 timestamp = 0;

    /// Writes a checksum of zero: see `sealCapsule`.
    void layout(Wire &wire, ReplyType type);
};

struct ExpressCabin
{
    /// Millimetres.
    std::array<quint32, 2> distances{};
    /// Eighths of a degree, unsigned and always subtracted.
    std::array<quint32, 2> corrections{};

    void layout(Wire &wire);
};

struct UltraCabin
{
    quint32 majorCode = 0;
    /// Ten bits of two's complement each.
    std::array<quint32, 2> deltas{};

    void layout(Wire &wire);
};

struct DenseCabin
{
    /// Millimetres.
    quint16 distance = 0;

    void layout(Wire &wire);
};

struct UltraDenseCabin
{
    /// Twenty bits each: range code, distance code and quality.
    std::array<quint32, 2> words{};

    void layout(Wire &wire);
};

struct HqSample
{
    /// 65536 is one turn.
    quint16 angle = 0;
    /// Quarter millimetres.
    quint32 distance = 0;
    quint8 quality = 0;
    quint32 start = 0;

    void layout(Wire &wire);
};

bool startsLikeCapsule(QByteArrayView bytes);
bool capsuleChecksumHolds(QByteArrayView capsule);
void sealCapsule(QByteArray &capsule);
/// Of an HQ packet without its last four bytes.
quint32 hqChecksum(QByteArrayView covered);

} // namespace lidarscope::rplidar
