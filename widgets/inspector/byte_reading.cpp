#include "widgets/inspector/byte_reading.h"

#include "protocols/base/bytes.h"
#include "protocols/wire/field.h"

#include <bit>

namespace lidarscope {
namespace {

QString numbersIn(QByteArrayView bytes, ByteOrder order)
{
    const qsizetype size = bytes.size();
    quint64 word = 0;
    for (qsizetype index = 0; index < size; ++index)
        word = word << 8 | byteAt(bytes, order == ByteOrder::Big ? index : size - 1 - index);
    const qsizetype unused = 64 - 8 * size;
    const QString integers =
        Text::tr("unsigned %1, signed %2").arg(word).arg(static_cast<qint64>(word << unused) >> unused);
    if (size != sizeof(float) && size != sizeof(double))
        return integers;
    const Field real{.value = size == sizeof(float) ? QVariant(std::bit_cast<float>(static_cast<quint32>(word)))
                                                    : QVariant(std::bit_cast<double>(word))};
    return Text::tr("%1, float %2").arg(integers, real.display());
}

} // namespace

QString readingOf(QByteArrayView bytes)
{
    if (bytes.isEmpty())
        return {};
    if (bytes.size() == 1)
        return Text::tr("1 B  ·  %1").arg(numbersIn(bytes, ByteOrder::Little));
    const bool isLong = bytes.size() > qsizetype{sizeof(quint64)};
    const QByteArrayView read = isLong ? bytes.first(4) : bytes;
    return Text::tr("%1  ·  Little-endian: %2  ·  Big-endian: %3")
        .arg((isLong ? Text::tr("First 4 of %1 B") : Text::tr("%1 B")).arg(bytes.size()),
             numbersIn(read, ByteOrder::Little), numbersIn(read, ByteOrder::Big));
}

} // namespace lidarscope
