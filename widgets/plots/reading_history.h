#pragma once

#include "protocols/model/device_status.h"
#include "protocols/wire/packet.h"

#include <deque>

namespace lidarscope {

/// The recent values of each of a device's readings.
class ReadingHistory
{
public:
    static constexpr auto kept = 1h;
    /// Closer samples are left out, which with `kept` bounds the memory.
    static constexpr auto closestSamples = 200ms;
    static constexpr qsizetype mostSeries = 128;

    struct Sample
    {
        Timestamp time;
        /// Not a number where the line is to be broken.
        double value = 0;
    };

    struct Series
    {
        QString key;
        Reading latest;
        std::deque<Sample> samples;
    };

    /// Returns whether they were taken. Time that runs backwards starts the history again.
    bool add(Timestamp time, const QList<Reading> &readings);

    /// In the order that they first came, which never changes.
    const QList<Series> &series() const { return m_series; }
    Timestamp newest() const { return m_newest; }

private:
    QList<Series> m_series;
    Timestamp m_newest;
};

} // namespace lidarscope
