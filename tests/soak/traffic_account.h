#pragma once

#include "protocols/base/result.h"
#include "protocols/wire/packet.h"

#include <map>

namespace lidarscope::soak {

/// The length and the CRC of the traffic on each channel, in each direction. Two accounts agree only if they were
/// given the same bytes in the same order, however those were split.
class TrafficAccount
{
public:
    void add(quint32 channel, Direction direction, QByteArrayView bytes);
    /// Reads a recording from the disk.
    Status addRecording(const QString &path);

    qint64 bytes() const;
    bool operator==(const TrafficAccount &) const = default;

private:
    struct Lane
    {
        qint64 bytes = 0;
        quint32 checksum = 0;

        bool operator==(const Lane &) const = default;
    };

    std::map<std::pair<quint32, Direction>, Lane> m_lanes;
};

} // namespace lidarscope::soak
