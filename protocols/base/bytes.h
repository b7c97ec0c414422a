#pragma once

#include <QByteArray>
#include <QByteArrayView>
#include <QtEndian>

namespace lidarscope {

enum class ByteOrder { Little, Big };

// For hand-written sample loops. The caller has checked the bounds.

inline quint8 byteAt(QByteArrayView bytes, qsizetype offset)
{
    return static_cast<quint8>(bytes.data()[offset]);
}

template <typename T>
T littleAt(QByteArrayView bytes, qsizetype offset)
{
    return qFromLittleEndian<T>(bytes.data() + offset);
}

template <typename T>
T bigAt(QByteArrayView bytes, qsizetype offset)
{
    return qFromBigEndian<T>(bytes.data() + offset);
}

template <typename T>
T numberAt(QByteArrayView bytes, qsizetype offset, ByteOrder order)
{
    return order == ByteOrder::Little ? littleAt<T>(bytes, offset) : bigAt<T>(bytes, offset);
}

template <typename T>
void appendNumber(QByteArray &bytes, T value, ByteOrder order = ByteOrder::Little)
{
    const T ordered = order == ByteOrder::Little ? qToLittleEndian(value) : qToBigEndian(value);
    bytes.append(reinterpret_cast<const char *>(&ordered), sizeof(T));
}

inline const uchar *unsignedData(QByteArrayView bytes)
{
    return reinterpret_cast<const uchar *>(bytes.data());
}

inline bool isTextByte(quint8 byte)
{
    return (byte >= 0x20 && byte < 0x7f) || byte == '\r' || byte == '\n' || byte == '\t';
}

} // namespace lidarscope
