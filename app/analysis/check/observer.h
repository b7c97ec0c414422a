#pragma once

#include "app/analysis/check/observation.h"
#include "app/analysis/check/pictures.h"

#include <QElapsedTimer>
#include <QObject>

namespace lidarscope {

class Adapter;

/// Tallies what an adapter reports, from now until `finish`.
class Observer : public QObject
{
public:
    explicit Observer(const Adapter &adapter);

    /// Pauses are counted in these steps rather than in time, so that a stall of this computer is not taken for
    /// one of the device.
    void advance(std::chrono::milliseconds step);
    std::chrono::duration<double> elapsed() const { return std::chrono::milliseconds(m_clock.elapsed()); }
    bool hasMeasurements() const;
    Observation finish();
    QList<Picture> pictures() const;

private:
    void count(Measurement stream);
    void takeScan(const ScanPtr &scan);
    void takeCloud(const CloudPtr &cloud);
    void takeImage(const ImagePtr &image);
    void takePacket(const Packet &packet);
    void takeStatus();

    const Adapter *m_adapter;
    Observation m_seen;
    QElapsedTimer m_clock;
    std::array<std::chrono::duration<double>, streamCount> m_pauses{};
    double m_lostBefore;
    /// The camera whose images are counted.
    QString m_camera;
    ScanPtr m_lastScan;
    PointSample m_points;
};

} // namespace lidarscope
