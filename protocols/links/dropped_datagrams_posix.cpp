#include "protocols/links/dropped_datagrams.h"

#ifdef Q_OS_LINUX
#include <array>
#include <linux/sock_diag.h>
#include <sys/socket.h>
#endif

namespace lidarscope {

quint32 droppedDatagrams([[maybe_unused]] qintptr socket)
{
#ifdef Q_OS_LINUX
    std::array<quint32, SK_MEMINFO_VARS> counts{};
    socklen_t size = sizeof counts;
    if (getsockopt(static_cast<int>(socket), SOL_SOCKET, SO_MEMINFO, counts.data(), &size) == 0)
        return counts[SK_MEMINFO_DROPS];
#endif
    return 0;
}

} // namespace lidarscope
