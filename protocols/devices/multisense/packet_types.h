#pragma once

#include "protocols/devices/multisense/datagram.h"
#include "protocols/wire/packet.h"

namespace lidarscope::multisense {

enum class Form : quint8 {
    /// A datagram that holds part of a message.
    Fragment,
    /// A datagram that has arrived before, or too late.
    Surplus,
    /// A datagram whose header does not fit it.
    Unreadable,
    /// Stands for a message that was given up. It holds one fragment's header.
    Incomplete,
    /// A datagram that holds a whole message.
    Single,
    /// The header of a message's first fragment, then its whole payload.
    Reassembled,
};

/// Only the last two forms have a topic.
const PacketType &packetType(Dialect dialect, Form form, Topic topic = Topic::Unknown);

/// The message, if the packet is a whole one.
std::optional<MessageView> messageIn(const PacketType &type, QByteArrayView bytes);

} // namespace lidarscope::multisense
