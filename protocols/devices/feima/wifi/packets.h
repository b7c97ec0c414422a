#pragma once

#include "protocols/devices/feima/wifi/codec.h"

namespace lidarscope::feima_wifi {

/// One read or write, as the inspector shows it. Passwords are masked here, so no packet ever holds one.
Packet packetOf(Characteristic characteristic, Direction direction, const QByteArray &value);

} // namespace lidarscope::feima_wifi
