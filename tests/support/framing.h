#pragma once

#include "protocols/wire/framer.h"

namespace lidarscope::testing {

/// Feeds each of `reads` and flushes. The packets have their offsets, and no ids or times.
QList<Packet> framesOf(Framer &framer, const QByteArrayList &reads);
QList<Packet> framesOf(Framer &framer, QByteArrayView bytes, qsizetype pieceSize);
/// "type@offset+length" for each packet, with "!" and the fault after a damaged one.
QStringList outline(const QList<Packet> &packets);
/// Whether every field, at any depth, lies inside the packet.
bool fieldsLieInside(const Packet &packet);

} // namespace lidarscope::testing
