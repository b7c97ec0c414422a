#pragma once

#include "protocols/wire/packet.h"

namespace lidarscope {

/// One read or write on one channel, as a recording or a capture holds it.
struct Traffic
{
    Timestamp time;
    QByteArray bytes;
    Direction direction = Direction::FromDevice;
    quint8 channel = 0;
    /// From before the start, and kept only because the decoder needs it.
    bool isContext = false;
};

} // namespace lidarscope
