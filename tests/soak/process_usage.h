#pragma once

#include <QMap>

// What Linux says of this process.
namespace lidarscope::soak {

struct ProcessUsage
{
    qint64 residentBytes = 0;
    /// What has been allocated and not freed. It shows a leak that still fits into pages freed earlier.
    qint64 heapBytes = 0;
    /// Without those of Qt's pools, which come and go by themselves.
    qint64 threads = 0;
    qint64 descriptors = 0;

    static ProcessUsage current();
};

/// Counts the datagrams that the kernel has dropped because one of our sockets was not drained in time.
class DatagramDrops
{
public:
    /// A socket takes its count with it, so this must be called before any closes.
    void collect();
    qint64 total() const;

private:
    QMap<QByteArray, qint64> m_byInode;
};

} // namespace lidarscope::soak
