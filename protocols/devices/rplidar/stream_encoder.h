#pragma once

#include "protocols/devices/rplidar/sample_decoder.h"

namespace lidarscope::rplidar {

/// Makes the packets of a scan stream, for the emulator.
class StreamEncoder
{
public:
    /// What the laser sees at an angle in degrees, clockwise.
    using Probe = std::function<Echo(double)>;

    StreamEncoder(const StreamFormat &format, Probe probe) : m_format(&format), m_probe(std::move(probe)) {}

    QByteArray descriptor() const;
    int samplesPerPacket() const { return m_format->samplesIn(m_format->packetSize); }
    /// The head turns on by `step` degrees for each sample in it.
    QByteArray nextPacket(double step);

private:
    struct Shot
    {
        double angle = 0;
        bool startsRevolution = false;
        Echo echo;
    };

    Shot shoot(double step);
    Echo triangulate(double angle) const;
    void writeCabin(Wire &wire, double step);
    UltraCabin ultraCabin(double step);

    const StreamFormat *m_format;
    Probe m_probe;
    double m_angle = 0;
    bool m_cameRound = true;
    quint64 m_packets = 0;
    /// The last delta of an ultra cabin refers to the next cabin's first distance, which is therefore taken early.
    std::optional<quint32> m_nextUltraCode;
};

} // namespace lidarscope::rplidar
