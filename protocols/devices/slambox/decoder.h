#pragma once

#include "protocols/devices/common/cloud_rates.h"
#include "protocols/devices/common/decoder.h"
#include "protocols/devices/common/pose_history.h"
#include "protocols/devices/slambox/cloud_message.h"

namespace lidarscope::slambox {

class SlamboxDecoder : public Decoder
{
    Q_DECLARE_TR_FUNCTIONS(lidarscope::slambox::SlamboxDecoder)

public:
    explicit SlamboxDecoder(MeasurementSource &source);

    void finishMeasurements() override;
    Instant lastPose() const { return m_lastPose; }
    Instant lastCloud() const { return m_lastCloud; }

protected:
    Fault interpret(const Packet &packet) override;
    void updateReadings() override;

private:
    Fault takeOdometry(const Packet &packet);
    Fault takeCloud(const Packet &packet);

    QByteArray m_inflated;
    PoseHistory m_poses;
    /// The scan whose pieces are arriving.
    std::optional<CloudFrame> m_scan;
    Stamp m_scanStamp;
    Instant m_scanBegan;
    std::size_t m_pointsInLastScan = 0;
    Instant m_lastPose;
    Instant m_lastCloud;
    CloudRates m_rates;
};

} // namespace lidarscope::slambox
