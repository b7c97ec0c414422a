#pragma once

#include <cstdint>
#include <span>
#include <system_error>
#include <tl/expected.hpp>

// The system's own calls on a connected UDP socket. None blocks. Errors compare equal to those of `std::errc`.
namespace lidarscope::native_socket {

using Descriptor = std::intptr_t;
template <typename T>
using Outcome = tl::expected<T, std::error_code>;

/// A second descriptor of the socket, which the caller has to close.
Outcome<Descriptor> duplicate(Descriptor socket);
void close(Descriptor socket);
/// The size of the datagram.
Outcome<std::size_t> receive(Descriptor socket, std::span<char> buffer);
Outcome<void> send(Descriptor socket, std::span<const char> datagram);
/// How many datagrams the system has dropped at this socket. Only Linux tells, and elsewhere it is 0.
std::uint32_t droppedDatagrams(Descriptor socket);

} // namespace lidarscope::native_socket
