#pragma once

#include "protocols/devices/common/device_kind.h"

#include <deque>
#include <map>

namespace lidarscope::recording {

/// Keeps the packets that a decoder needs to start in mid-stream: those that `DeviceKind::contextName` names.
class DecoderContext
{
public:
    DecoderContext() = default;
    explicit DecoderContext(const DeviceKind &kind) : m_nameOf(kind.contextName) {}

    void note(const Packet &packet);
    /// What a decoder must be fed, in order, before the packet `first`.
    QList<Traffic> before(PacketId first) const;
    QList<Traffic> latest() const { return before(PacketId{std::numeric_limits<quint64>::max()}); }

private:
    struct Entry
    {
        std::optional<Packet> request;
        Packet reply;
    };

    struct Versions
    {
        std::deque<Entry> entries;
        bool lostOldest = false;
    };

    std::function<QString(const Packet &)> m_nameOf;
    /// The request on each channel that has had no reply yet.
    std::map<quint8, Packet> m_requests;
    std::map<QString, Versions> m_named;
};

QList<Traffic> asContext(const QList<Event> &events);

} // namespace lidarscope::recording
