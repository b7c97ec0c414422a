#include "protocols/files/logs/gzip.h"

#include "protocols/base/bytes.h"

#include <QScopeGuard>

#include <zlib.h>

namespace lidarscope {

bool isGzip(QByteArrayView bytes)
{
    return bytes.startsWith("\x1f\x8b");
}

Gunzipped gunzip(QByteArrayView input, qsizetype limit)
{
    constexpr int withGzipHeader = MAX_WBITS + 16;
    constexpr uInt pieceSize = 1 << 16;
    z_stream stream{};
    if (inflateInit2(&stream, withGzipHeader) != Z_OK)
        return {};
    const auto release = qScopeGuard([&] { inflateEnd(&stream); });
    // NOLINTNEXTLINE(cppcoreguidelines-pro-type-const-cast): zlib only reads it.
    stream.next_in = const_cast<Bytef *>(unsignedData(input));
    stream.avail_in = static_cast<uInt>(input.size());
    QByteArray output;
    QByteArray piece(pieceSize, Qt::Uninitialized);
    int status = Z_OK;
    while (status == Z_OK && output.size() <= limit) {
        stream.next_out = reinterpret_cast<Bytef *>(piece.data());
        stream.avail_out = pieceSize;
        status = inflate(&stream, Z_NO_FLUSH);
        output.append(piece.constData(), pieceSize - stream.avail_out);
        if (status == Z_STREAM_END && isGzip(input.last(stream.avail_in)))
            status = inflateReset(&stream);
    }
    return {output, status == Z_STREAM_END && output.size() <= limit};
}

} // namespace lidarscope
