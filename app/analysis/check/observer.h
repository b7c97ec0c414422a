#pragma once

#include "app/analysis/check/observation.h"
#include "app/analysis/check/pictures.h"
#include "app/pipeline/sink.h"

namespace lidarscope {

/// Tallies what a device does. It begins to watch a moment after the first measurement.
class Observer : public Sink
{
public:
    Observer() : Sink({.packets = true, .measurements = true, .status = true}) {}

    /// Time has passed. Of that, `counted` may count as a pause of the device.
    void pass(std::chrono::duration<double> elapsed, std::chrono::duration<double> counted);
    /// What comes is not the device's doing, so watching stops until `resume` and the next measurement.
    void suspend();
    void resume();

    bool hasMeasurements() const { return m_hasMeasurements; }
    std::chrono::duration<double> watched() const { return m_seen.duration; }
    const SourceState &state() const { return m_state; }
    Observation observation() const;
    QList<Picture> pictures() const;

    void addPacket(const Packet &packet) override;
    void addScan(const ScanPtr &scan) override;
    void addCloud(const CloudPtr &cloud) override;
    void addImage(const ImagePtr &image) override;
    void addPose(const Pose &) override { count(Measurement::Poses); }
    void setState(const SourceState &state) override;
    void addGap(quint64) override;

protected:
    /// Whether trouble counts that was over before the watching began.
    virtual bool countsEarlyTrouble() const { return false; }

private:
    enum class Phase : quint8 { Suspended, Waiting, Settling, Watching };

    /// Returns whether it is being watched.
    bool count(Measurement stream);
    void noteTrouble();

    Phase m_phase = Phase::Waiting;
    std::chrono::duration<double> m_settled{};
    bool m_hasMeasurements = false;
    SourceState m_state;
    Observation m_seen;
    std::array<std::chrono::duration<double>, streamCount> m_pauses{};
    double m_lost = 0;
    /// The camera whose images are counted.
    QString m_camera;
    ScanPtr m_lastScan;
    PointSample m_points;
};

} // namespace lidarscope
