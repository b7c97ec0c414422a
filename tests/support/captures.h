#pragma once

#include "protocols/base/bytes.h"

#include <QByteArrayList>

// Network captures between one device and one host, laid out by hand from the RFCs.
namespace lidarscope::testing {

/// The IP packets of one datagram, in fragments of `size` bytes, last first.
QByteArrayList udpFragments(bool fromDevice, const QByteArray &payload, quint16 id, qsizetype size = 256);
QByteArray tcpSegment(bool fromDevice, quint32 sequence, const QByteArray &payload, quint16 devicePort = 0x1234);
/// A whole text message of less than 64 KiB, as a server sends it.
QByteArray webSocketFrame(const QByteArray &payload);
/// The link type 101 is raw IP.
QByteArray pcapFile(const QByteArrayList &packets, quint32 linkType = 101, const QByteArray &linkHeader = {},
                    ByteOrder order = ByteOrder::Little, quint32 microsecondsApart = 100);

} // namespace lidarscope::testing
