#include "protocols/base/http.h"

#include <QList>

namespace lidarscope {
namespace {

std::optional<qsizetype> sizeIn(const QByteArray &digits, int base)
{
    // Past every limit, and small enough to add to.
    constexpr qint64 ceiling = qint64{1} << 40;
    bool isNumber = false;
    const qint64 size = digits.toLongLong(&isNumber, base);
    return isNumber && size >= 0 ? std::optional<qsizetype>(std::min(size, ceiling)) : std::nullopt;
}

} // namespace

QByteArray headerValue(const QByteArray &head, const QByteArray &name)
{
    for (const QByteArray &line : head.toLower().split('\n')) {
        if (line.startsWith(name + ':'))
            return line.sliced(name.size() + 1).trimmed();
    }
    return {};
}

std::optional<qsizetype> contentLength(const QByteArray &head)
{
    return sizeIn(headerValue(head, "content-length"), 10);
}

bool isChunked(const QByteArray &head)
{
    return headerValue(head, "transfer-encoding").contains("chunked");
}

std::optional<qsizetype> chunkSize(const QByteArray &line)
{
    return sizeIn(line.split(';').first().trimmed(), 16);
}

} // namespace lidarscope
