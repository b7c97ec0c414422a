#pragma once

#include "protocols/wire/packet.h"

#include <deque>

namespace lidarscope {

/// The latest packets, up to a bound on their number and their bytes.
class PacketLog
{
public:
    static constexpr std::size_t mostPackets = 1'000'000;
    static constexpr qsizetype mostBytes = 128 << 20;

    /// Adds at the end without regard to the bounds, so that a model can announce each step.
    void push(Packet packet)
    {
        m_bytes += packet.bytes.size();
        m_packets.push_back(std::move(packet));
    }

    /// How many of the oldest must go for the rest to fit.
    std::size_t excess() const
    {
        std::size_t count = 0;
        for (qsizetype bytes = m_bytes; m_packets.size() - count > mostPackets || bytes > mostBytes; ++count)
            bytes -= m_packets[count].bytes.size();
        return count;
    }

    void dropOldest(std::size_t count)
    {
        for (; count > 0; --count, ++m_dropped) {
            m_bytes -= m_packets.front().bytes.size();
            m_packets.pop_front();
        }
    }

    void append(Packet packet)
    {
        push(std::move(packet));
        dropOldest(excess());
    }

    /// Also takes over the count of what `later` has dropped.
    void pushAll(PacketLog later)
    {
        m_dropped += later.m_dropped;
        for (Packet &packet : later.m_packets)
            push(std::move(packet));
    }

    const std::deque<Packet> &packets() const { return m_packets; }
    quint64 dropped() const { return m_dropped; }

private:
    std::deque<Packet> m_packets;
    qsizetype m_bytes = 0;
    quint64 m_dropped = 0;
};

} // namespace lidarscope
