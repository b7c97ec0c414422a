#pragma once

#include "protocols/model/measurement_source.h"

namespace lidarscope {

/// The writing side of a MeasurementSource, for the parts that make up that source.
class Reporter
{
public:
    explicit Reporter(MeasurementSource &source) : m_target(&source) {}

    const Source &source() const { return m_target->source(); }
    const DeviceStatus &status() const { return m_target->status(); }
    Instant clock() const { return m_target->clock(); }
    Timestamp time() const { return m_target->time(); }

    /// For recorded data.
    void setClock(Instant instant, Timestamp time);
    /// For live data, whose wall-clock time it returns.
    Timestamp setLiveClock(Instant instant);
    /// The device has moved: later connections go there.
    void setSource(const Source &source) { m_target->m_source = source; }

    PacketId nextPacketId() { return PacketId{++m_target->m_packetCount}; }
    bool isAnyoneTakingPackets() const;
    void publish(const Packet &packet) { emit m_target->packetSeen(packet); }
    void publish(const ScanPtr &scan) { emit m_target->scanReady(scan); }
    void publish(const CloudPtr &cloud) { emit m_target->cloudReady(cloud); }
    void publish(const ImagePtr &image) { emit m_target->imageReady(image); }
    void publish(const Pose &pose) { emit m_target->poseReady(pose); }
    /// Gives it its time. States and findings are logged without this.
    void log(Event event) { m_target->log(std::move(event)); }

    // These announce the change at once.
    void setState(DeviceState state);
    /// Moves a connected device between Ready and Streaming.
    void setStreaming(bool streaming);
    void setActivity(const QString &activity);
    void raise(const Finding &finding);
    void withdraw(const QString &findingKey);
    /// Raises or withdraws it.
    void report(const Finding &finding, bool holds);
    /// Makes the source Unreachable, with `reason` as its first finding.
    void fail(const Error &reason);

    // These wait for the next announcement.
    void setHealth(Health health) { editStatus().health = health; }
    void setDetail(const Detail &detail);
    void setReading(const Reading &reading);
    void setPoseReadings(const Transform &pose);
    void setProgress(const std::optional<Progress> &progress) { editStatus().progress = progress; }
    DeviceStatus &editStatus() { return m_target->m_status; }
    void announce() { m_target->announce(); }

private:
    MeasurementSource *m_target;
};

} // namespace lidarscope
