#include "protocols/links/native_socket.h"

#include <array>
#include <cerrno>
#include <fcntl.h>
#include <sys/socket.h>
#include <unistd.h>

#ifdef __linux__
#include <linux/sock_diag.h>
#endif

namespace lidarscope::native_socket {
namespace {

tl::unexpected<std::error_code> lastError()
{
    return tl::unexpected(std::error_code(errno, std::generic_category()));
}

} // namespace

Outcome<Descriptor> duplicate(Descriptor socket)
{
    const int copy = fcntl(static_cast<int>(socket), F_DUPFD_CLOEXEC, 0);
    if (copy < 0)
        return lastError();
    return copy;
}

void close(Descriptor socket)
{
    ::close(static_cast<int>(socket));
}

Outcome<std::size_t> receive(Descriptor socket, std::span<char> buffer)
{
    const ssize_t size = ::recv(static_cast<int>(socket), buffer.data(), buffer.size(), MSG_DONTWAIT);
    if (size < 0)
        return lastError();
    return size;
}

Outcome<void> send(Descriptor socket, std::span<const char> datagram)
{
    if (::send(static_cast<int>(socket), datagram.data(), datagram.size(), MSG_DONTWAIT) < 0)
        return lastError();
    return {};
}

std::uint32_t droppedDatagrams([[maybe_unused]] Descriptor socket)
{
#ifdef __linux__
    std::array<std::uint32_t, SK_MEMINFO_VARS> counts{};
    socklen_t size = sizeof counts;
    if (getsockopt(static_cast<int>(socket), SOL_SOCKET, SO_MEMINFO, counts.data(), &size) == 0)
        return counts[SK_MEMINFO_DROPS];
#endif
    return 0;
}

} // namespace lidarscope::native_socket
