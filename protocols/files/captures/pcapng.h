#pragma once

#include <QByteArrayView>

// The numbers of pcapng, and of the way that Lidarscope uses it. See docs/recording.md.
namespace lidarscope::recording {

inline constexpr int formatVersion = 1;

namespace block {
inline constexpr quint32 section = 0x0A0D0D0A;
inline constexpr quint32 interfaceDescription = 1;
inline constexpr quint32 enhancedPacket = 6;
/// The top bit marks a type for local use, which other readers skip.
inline constexpr quint32 event = 0x80004C45;
} // namespace block

namespace option {
inline constexpr quint16 end = 0;
inline constexpr quint16 comment = 1;
inline constexpr quint16 interfaceName = 2;
inline constexpr quint16 packetFlags = 2;
inline constexpr quint16 application = 4;
inline constexpr quint16 timeResolution = 9;
} // namespace option

namespace link {
inline constexpr quint16 loopback = 0;
inline constexpr quint16 ethernet = 1;
inline constexpr quint16 rawIp = 101;
inline constexpr quint16 bigEndianLoopback = 108;
inline constexpr quint16 linuxCooked = 113;
inline constexpr quint16 rawIpv4 = 228;
inline constexpr quint16 upperPdu = 252;
inline constexpr quint16 linuxCooked2 = 276;
} // namespace link

inline constexpr quint32 byteOrderMagic = 0x1A2B3C4D;
inline constexpr quint32 inboundFlag = 1;
inline constexpr quint32 outboundFlag = 2;

/// Tells Wireshark to show what follows as plain data.
inline constexpr QByteArrayView pduHeader{"\x00\x0c\x00\x04"
                                          "data\0\0\0\0",
                                          12};
inline constexpr QByteArrayView contextComment{"context", 7};
inline constexpr QByteArrayView continuesComment{"continues", 9};

constexpr qsizetype padded(qsizetype length)
{
    return (length + 3) & ~qsizetype{3};
}

} // namespace lidarscope::recording
