#pragma once

#include "protocols/devices/common/decoder.h"
#include "protocols/devices/gmapping/datagrams.h"
#include "protocols/devices/gmapping/fan.h"
#include "protocols/devices/gmapping/loss_counter.h"
#include "protocols/devices/gmapping/scan_placer.h"

namespace lidarscope::gmapping {

/// The channels.
enum Server : quint8 { LaserServer, RobotServer };

class GmappingDecoder : public Decoder
{
    Q_DECLARE_TR_FUNCTIONS(lidarscope::gmapping::GmappingDecoder)

public:
    explicit GmappingDecoder(MeasurementSource &source);

    void finishMeasurements() override;
    Fan &fan() { return m_fan; }
    Instant lastScan() const { return m_lastScan; }
    Instant lastOdometry() const { return m_lastOdometry; }
    /// Whether the latest odometry had a time in it.
    bool isStamped() const { return m_isStamped; }

protected:
    Fault interpret(const Packet &packet) override;
    void updateReadings() override;

private:
    bool isRepeat(const Packet &packet, const Shape &shape);
    ScanPtr takeLaser(const Laser &laser, const Packet &packet);
    void takeOdometry(const Odometry &odometry, const Packet &packet, Variant variant);
    void reportStalls(const Odometry &odometry);
    void reportPlacedScan(const Scan2D &scan, const std::optional<Transform> &pose);

    std::array<QByteArray, 2> m_lastDatagrams;
    Fan m_fan;
    LossCounter m_losses;
    ScanPlacer m_placer;
    bool m_isStamped = true;
    Instant m_lastScan;
    Instant m_lastOdometry;
    RateMeter m_scanRate;
    RateMeter m_odometryRate;
};

} // namespace lidarscope::gmapping
