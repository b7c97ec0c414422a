#pragma once

#include "tests/soak/process_usage.h"

#include <QStringList>

namespace lidarscope::soak {

/// What tabs keep on purpose, each up to a budget: their packet logs and their maps.
struct Stores
{
    /// An estimate, from the packets and the points in them.
    qint64 bytes = 0;
    qint64 mapPoints = 0;
    int fullLogs = 0;
    int overBudget = 0;
};

/// Taken at the end of a round, when the same tabs are open and all are streaming.
struct RoundSample
{
    ProcessUsage usage;
    Stores stores;
};

struct Figures
{
    QList<RoundSample> rounds;
    /// With no tab open.
    ProcessUsage before;
    ProcessUsage after;
    int reconnects = 0;
    int tabsClosed = 0;
    int stalls = 0;
    /// How often a device's packets stopped together with the window or the disk.
    int stalledDevices = 0;
    qint64 packets = 0;
    qint64 recordedBytes = 0;
    qint64 droppedDatagrams = 0;
    QStringList recordingFlaws;
};

inline double mebibytes(qint64 bytes)
{
    return static_cast<double>(bytes) / (1 << 20);
}

} // namespace lidarscope::soak
