#pragma once

#include "protocols/devices/common/decoder.h"
#include "protocols/devices/rplidar/revolutions.h"

namespace lidarscope::rplidar {

class RplidarDecoder : public Decoder
{
    Q_DECLARE_TR_FUNCTIONS(lidarscope::rplidar::RplidarDecoder)

public:
    explicit RplidarDecoder(MeasurementSource &source);

    void finishMeasurements() override;
    quint64 sampleCount() const { return m_sampleCount; }

protected:
    Fault interpret(const Packet &packet) override;
    void updateReadings() override;

private:
    void takeReply(const Packet &packet);
    void takeHealth(const HealthReport &report);
    void takeRevolution(const ScanPtr &scan);

    SampleDecoder m_samples;
    RevolutionBuilder m_revolutions;
    /// The latest whole revolution, until the readings have been taken from it.
    ScanPtr m_uncounted;
    PacketId m_previousPacket{};
    quint64 m_sampleCount = 0;
    RateMeter m_sampleRate;
    RateMeter m_revolutionRate;
};

} // namespace lidarscope::rplidar
