#include "protocols/links/native_socket.h"

#include <winsock2.h>

namespace lidarscope::native_socket {
namespace {

tl::unexpected<std::error_code> lastError()
{
    const auto as = [](std::errc error) { return tl::unexpected(std::make_error_code(error)); };
    switch (const int error = WSAGetLastError()) {
    // This is how Windows says that nothing listens on a UDP port.
    case WSAECONNRESET: return as(std::errc::connection_refused);
    case WSAEWOULDBLOCK: return as(std::errc::operation_would_block);
    case WSAENOBUFS: return as(std::errc::no_buffer_space);
    case WSAEMSGSIZE: return as(std::errc::message_size);
    default: return tl::unexpected(std::error_code(error, std::system_category()));
    }
}

} // namespace

Outcome<Descriptor> duplicate(Descriptor socket)
{
    WSAPROTOCOL_INFOW description{};
    if (WSADuplicateSocketW(static_cast<SOCKET>(socket), GetCurrentProcessId(), &description) != 0)
        return lastError();
    const SOCKET copy = WSASocketW(FROM_PROTOCOL_INFO, FROM_PROTOCOL_INFO, FROM_PROTOCOL_INFO, &description, 0,
                                   WSA_FLAG_OVERLAPPED | WSA_FLAG_NO_HANDLE_INHERIT);
    if (copy == INVALID_SOCKET)
        return lastError();
    u_long neverBlocks = 1;
    ioctlsocket(copy, static_cast<long>(FIONBIO), &neverBlocks);
    return static_cast<Descriptor>(copy);
}

void close(Descriptor socket)
{
    closesocket(static_cast<SOCKET>(socket));
}

Outcome<std::size_t> receive(Descriptor socket, std::span<char> buffer)
{
    const int size = ::recv(static_cast<SOCKET>(socket), buffer.data(), static_cast<int>(buffer.size()), 0);
    if (size == SOCKET_ERROR)
        return lastError();
    return size;
}

Outcome<void> send(Descriptor socket, std::span<const char> datagram)
{
    if (::send(static_cast<SOCKET>(socket), datagram.data(), static_cast<int>(datagram.size()), 0) == SOCKET_ERROR)
        return lastError();
    return {};
}

std::uint32_t droppedDatagrams(Descriptor)
{
    return 0;
}

} // namespace lidarscope::native_socket
