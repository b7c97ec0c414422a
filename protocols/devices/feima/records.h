#pragma once

#include "protocols/model/measurements.h"

// The records of the TCP streams. Each is followed by the delimiter, which counts as part of its packet.
namespace lidarscope::feima {

inline constexpr QByteArrayView delimiter("#FEIMA#");

/// The vendor does not say whether the C structures of version 1 are sent with their padding.
enum class Packing : quint8 { Packed, Aligned };

/// Version 2: a pose and coloured points.
extern const PacketType frameType;
/// Version 1.
const PacketType &cloudType(Packing packing);
const PacketType &posesType(Packing packing);

inline constexpr qsizetype frameHeaderSize = 70;
inline constexpr qsizetype colouredPointSize = 16;
inline constexpr qsizetype plainPointSize = 12;

constexpr qsizetype cloudHeaderSize(Packing packing)
{
    return packing == Packing::Packed ? 16 : 24;
}

constexpr qsizetype poseSize(Packing packing)
{
    return packing == Packing::Packed ? 40 : 48;
}

struct PoseRecord
{
    quint32 id = 0;
    /// Seconds into the week.
    double time = 0;
    std::array<double, 3> position{};
    /// x, y, z, w.
    std::array<float, 4> orientation{};

    static PoseRecord of(quint32 id, double time, const Transform &transform);
    Transform transform() const;

    void layout(Wire &wire);
    /// In the streams of version 1, whose positions are floats.
    void layout(Wire &wire, Packing packing);
};

struct CloudHeader
{
    quint32 id = 0;
    double time = 0;
    quint32 payloadLength = 0;

    void layout(Wire &wire, Packing packing);
};

struct FrameHeader
{
    /// Its values are not documented, and it is not checked.
    quint16 version = 2;
    PoseRecord pose;
    CloudHeader cloud;

    void layout(Wire &wire);
};

/// What a record holds, whatever its version.
struct Record
{
    std::vector<PoseRecord> poses;
    std::optional<CloudFrame> cloud;
    double cloudTime = 0;
};

CloudHeader readCloudHeader(QByteArrayView bytes, Packing packing);
PoseRecord readPose(QByteArrayView bytes, Packing packing);
/// Takes a packet that its framer has found valid.
Record readRecord(const PacketType &type, QByteArrayView bytes);

QByteArray frameRecord(const PoseRecord &pose, const CloudFrame &cloud);
QByteArray cloudRecord(quint32 id, double time, const CloudFrame &cloud, Packing packing);
QByteArray poseRecord(PoseRecord pose, Packing packing);

} // namespace lidarscope::feima
