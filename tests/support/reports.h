#pragma once

#include "protocols/model/measurement_source.h"

namespace lidarscope::testing {

/// All that a source has reported.
class Reports
{
public:
    Reports() = default;
    Q_DISABLE_COPY_MOVE(Reports)
    ~Reports() = default;

    void follow(const MeasurementSource &source);

    const DeviceStatus &status() const { return m_source->status(); }
    /// The texts of all present findings.
    QString findings() const;
    /// The bytes of each packet that the host has sent.
    QList<QByteArray> sent() const;

    QList<Packet> packets;
    QList<ScanPtr> scans;
    QList<CloudPtr> clouds;
    QList<ImagePtr> images;
    QList<Pose> poses;
    QList<Event> events;

private:
    const MeasurementSource *m_source = nullptr;
};

} // namespace lidarscope::testing
