#pragma once

#include "protocols/model/device_status.h"
#include "protocols/model/measurements.h"
#include "protocols/model/rate_meter.h"

namespace lidarscope {

/// The rates of a device that streams poses and clouds.
class CloudRates
{
public:
    enum class Headline : quint8 { All, Points };

    void addPose(Instant time) { m_poses.add(time); }
    void addCloud(const CloudFrame &cloud, Instant time)
    {
        m_scans.add(time);
        m_points.add(time, static_cast<double>(cloud.points.size()));
    }

    QList<Reading> readings(Instant at, Headline headline) const
    {
        const bool all = headline == Headline::All;
        return {{u"pose_rate"_s, Text::tr("Poses"), Text::tr("Hz"), 1, all, m_poses.rate(at)},
                {u"scan_rate"_s, Text::tr("Scans"), Text::tr("Hz"), 1, all, m_scans.rate(at)},
                {u"point_rate"_s, Text::tr("Points"), Text::tr("/s"), 0, true, m_points.rate(at)}};
    }

private:
    RateMeter m_poses;
    RateMeter m_scans;
    RateMeter m_points;
};

} // namespace lidarscope
