#pragma once

#include "protocols/devices/multisense/packet_types.h"
#include "protocols/devices/multisense/reassembler.h"
#include "protocols/wire/framer.h"

namespace lidarscope::multisense {

/// Takes one datagram at a time, of any dialect. Each is a frame, and a message that they complete is one more.
class DatagramFramer : public Framer
{
public:
    void feed(QByteArrayView bytes, const FrameSink &sink) override;
    void flush(const FrameSink &sink) override;

private:
    std::optional<Datagram> recognise(QByteArrayView bytes) const;
    Frame unreadable(QByteArrayView bytes) const;

    Reassembler m_reassembler;
    /// Settles the rare datagram that fits both early dialects, and names a damaged one.
    Dialect m_lastDialect = Dialect::Pod;
};

Framers makeFramers();

} // namespace lidarscope::multisense
