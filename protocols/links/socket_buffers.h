#pragma once

#include <QAbstractSocket>

#include <functional>

namespace lidarscope {

/// Finds the largest buffer, up to `wanted` bytes, that a system grants. Linux reduces a request that is too
/// large, but macOS refuses it and keeps the size that it had, so the request is halved until it has an effect.
/// `request` asks for a size, and returns the size that the buffer has then.
int negotiateBufferSize(int present, int wanted, const std::function<int(int)> &request);

/// The same for the send or receive buffer of an open socket.
int resizeBuffer(QAbstractSocket &socket, QAbstractSocket::SocketOption buffer, int wanted);

} // namespace lidarscope
