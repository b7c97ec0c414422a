#include "tests/soak/process_usage.h"

#include "protocols/base/text.h"

#include <QDir>

#include <filesystem>
#include <malloc.h>
#include <numeric>
#include <unistd.h>

namespace lidarscope::soak {
namespace {

/// Empty if the file has gone, as that of a thread may.
QByteArray contentOf(const QString &path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

/// What each descriptor stands for, such as "socket:[1234]".
QByteArrayList openDescriptors()
{
    QByteArrayList targets;
    for (const auto &entry : std::filesystem::directory_iterator("/proc/self/fd")) {
        std::error_code closedMeanwhile;
        targets += QByteArray(std::filesystem::read_symlink(entry, closedMeanwhile).c_str());
    }
    return targets;
}

qint64 countThreads()
{
    const QDir tasks(u"/proc/self/task"_s);
    return std::ranges::count_if(tasks.entryList(QDir::Dirs | QDir::NoDotAndDotDot), [&](const QString &id) {
        return !contentOf(tasks.filePath(id + u"/comm"_s)).startsWith("Thread (pooled)");
    });
}

} // namespace

ProcessUsage ProcessUsage::current()
{
    const qint64 residentPages = contentOf(u"/proc/self/statm"_s).split(' ').value(1).toLongLong();
    const auto heap = mallinfo2();
    return {residentPages * sysconf(_SC_PAGESIZE), static_cast<qint64>(heap.uordblks + heap.hblkhd),
            countThreads(), openDescriptors().size()};
}

void DatagramDrops::collect()
{
    constexpr qsizetype inodeColumn = 9;
    const QByteArrayList ours = openDescriptors();
    const QByteArray table = contentOf(u"/proc/self/net/udp"_s) + contentOf(u"/proc/self/net/udp6"_s);
    for (const QByteArray &row : table.split('\n')) {
        const QByteArrayList columns = row.simplified().split(' ');
        const QByteArray inode = columns.value(inodeColumn);
        if (ours.contains(QByteArray("socket:[" + inode + ']')))
            m_byInode[inode] = columns.last().toLongLong();
    }
}

qint64 DatagramDrops::total() const
{
    return std::accumulate(m_byInode.begin(), m_byInode.end(), qint64{0});
}

} // namespace lidarscope::soak
