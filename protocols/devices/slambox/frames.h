#pragma once

#include "protocols/devices/slambox/messages.h"

// The envelope around every payload: FA 5A, mode, length, payload, checksum.
namespace lidarscope::slambox {

inline constexpr QByteArrayView syncBytes("\xFA\x5A");
inline constexpr qsizetype headerSize = 6;
inline constexpr qsizetype checksumSize = 2;
inline constexpr qsizetype largestPayload = 65535;

/// Two running sums, modulo 256. The first is the high byte.
quint16 checksumOf(QByteArrayView covered);

/// The payload must be no longer than `largestPayload`.
QByteArray frame(Mode mode, const QByteArray &payload = {});
QByteArray configFrame(Verb verb, Section section, SectionConfig config);

/// For a frame with a whole header.
Mode modeOfFrame(QByteArrayView frame);
/// As much of the payload as is there.
QByteArrayView payloadOf(QByteArrayView frame);
std::optional<SectionConfig> configOf(QByteArrayView frame, Section section);

struct MessageType
{
    Mode mode;
    /// Empty where it varies.
    std::optional<qsizetype> payloadSize;
    PacketType type;
};

/// Null for a mode that the protocol does not have.
const MessageType *messageType(Mode mode);
extern const PacketType unknownMessage;

} // namespace lidarscope::slambox
