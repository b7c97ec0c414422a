#include "protocols/formats/png.h"

#include <zlib.h>

namespace lidarscope {
namespace {

QByteArray pngChunk(const char *type, const QByteArray &content)
{
    const QByteArray body = type + content;
    QByteArray chunk;
    appendNumber(chunk, static_cast<quint32>(content.size()), ByteOrder::Big);
    chunk += body;
    appendNumber(chunk, static_cast<quint32>(crc32_z(0, unsignedData(body), body.size())), ByteOrder::Big);
    return chunk;
}

} // namespace

QByteArray encodePng(const Image &image)
{
    const bool isWide = image.format == Image::Format::Disparity16;
    QByteArray header;
    appendNumber<qint32>(header, image.width, ByteOrder::Big);
    appendNumber<qint32>(header, image.height, ByteOrder::Big);
    appendNumber<quint8>(header, isWide ? 16 : 8);
    header.append(4, '\0'); // Grey, deflated, not interlaced.

    QByteArray pixels = image.pixels;
    if (isWide)
        qbswap<2>(image.pixels.constData(), pixels.size() / 2, pixels.data());
    const qsizetype rowSize = qsizetype{image.width} * (isWide ? 2 : 1);
    QByteArray rows;
    for (int row = 0; row < image.height; ++row)
        rows += '\0' + pixels.mid(row * rowSize, rowSize);
    // qCompress puts four bytes of length before the zlib stream.
    return "\x89PNG\r\n\x1a\n" + pngChunk("IHDR", header) + pngChunk("IDAT", qCompress(rows).sliced(4)) +
           pngChunk("IEND", {});
}

} // namespace lidarscope
