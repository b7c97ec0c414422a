#pragma once

#include <QByteArray>

#include <optional>

namespace lidarscope {

/// Of a WebSocket, live or in a capture.
inline constexpr qsizetype largestWebMessage = 4 << 20;
/// The line that gives the size of a chunk ends within so many bytes.
inline constexpr qsizetype longestChunkLine = 256;

/// In lower case, as `name` must be. Empty if the head has no such header.
QByteArray headerValue(const QByteArray &head, const QByteArray &name);
std::optional<qsizetype> contentLength(const QByteArray &head);
bool isChunked(const QByteArray &head);
std::optional<qsizetype> chunkSize(const QByteArray &line);

} // namespace lidarscope
