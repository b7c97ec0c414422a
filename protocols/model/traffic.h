#pragma once

#include "protocols/model/event.h"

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
    /// A recording holds its events among the traffic. They have no bytes.
    std::shared_ptr<const Event> event;

    static Traffic of(const Event &event, bool isContext)
    {
        return {.time = event.time, .isContext = isContext, .event = std::make_shared<Event>(event)};
    }
};

} // namespace lidarscope
