#pragma once

#include "protocols/devices/rplidar/sample_decoder.h"

namespace lidarscope::bench {

/// The obvious decoder of standard, express and dense streams: a state machine that takes one byte at a time.
/// It checks sync bits and checksums. It does not judge nodes by their neighbours, nor account for damage.
class PlainRplidarDecoder
{
public:
    using Sink = std::function<void(std::span<const rplidar::Sample>)>;

    PlainRplidarDecoder(rplidar::ReplyType type, Sink sink) : m_type(type), m_sink(std::move(sink)) {}

    /// Takes the bytes that follow the descriptor.
    void feed(QByteArrayView bytes);

private:
    using Bytes = std::array<quint8, 84>;

    void takeNodeByte(quint8 byte);
    void takeCapsuleByte(quint8 byte);
    void unpackPrevious();

    rplidar::ReplyType m_type;
    Sink m_sink;
    Bytes m_bytes{};
    std::size_t m_count = 0;
    quint8 m_checksum = 0;
    std::optional<Bytes> m_previous;
    std::array<rplidar::Sample, 40> m_samples{};
    bool m_lastWasStart = false;
};

} // namespace lidarscope::bench
