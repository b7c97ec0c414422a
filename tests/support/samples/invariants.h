#pragma once

#include "tests/support/adapter_rig.h"

// What must hold whatever the input. Each function says what does not, or gives nothing.
namespace lidarscope::testing {

/// Every byte of `input` is in exactly one packet, in order.
QString flawInAccount(const QList<Packet> &packets, const QByteArray &input);
/// It can be shown in every way, its summary is one printable line, and its fields lie inside it.
QString flawInPacket(const Packet &packet);
/// It says what was seen, and holds no control character from the input.
QString flawInError(const Error &error);
QString flawInCloud(const CloudFrame &cloud);
/// They are finite, and lead back to bytes inside packets that there are.
QString flawInMeasurements(const Reports &rig);

} // namespace lidarscope::testing
