#pragma once

#include "protocols/base/bytes.h"

// Stream records built from the vendor's offsets, with none of the codec.
namespace lidarscope::feima {

template <typename T>
void putAt(QByteArray &bytes, qsizetype offset, T value)
{
    qToLittleEndian(value, bytes.data() + offset);
}

inline QByteArray plainPointBytes(float x, float y, float z)
{
    QByteArray bytes(12, '\0');
    putAt(bytes, 0, x);
    putAt(bytes, 4, y);
    putAt(bytes, 8, z);
    return bytes;
}

inline QByteArray colouredPointBytes(float x, float y, float z)
{
    return plainPointBytes(x, y, z) + QByteArray::fromHex("c8 0a 14 1e");
}

/// The pose is at (`x`, 4000000.125, -3.5), and is turned about z.
inline QByteArray frameBytes(const QByteArray &points, double x = 1.25)
{
    QByteArray bytes(70, '\0');
    putAt<quint16>(bytes, 0, 7);
    putAt<quint32>(bytes, 2, 11);
    putAt(bytes, 6, 345600.5);
    putAt(bytes, 14, x);
    putAt(bytes, 22, 4000000.125);
    putAt(bytes, 30, -3.5);
    putAt(bytes, 46, 0.6F);
    putAt(bytes, 50, 0.8F);
    putAt<quint32>(bytes, 54, 12);
    putAt(bytes, 58, 345600.75);
    putAt(bytes, 66, static_cast<quint32>(points.size()));
    return bytes + points + "#FEIMA#";
}

/// Padding is not zero, as a C structure's need not be.
inline QByteArray cloudBytes(bool aligned, const QByteArray &points, double time = 345600.75)
{
    QByteArray bytes(aligned ? 24 : 16, '\xAA');
    putAt<quint32>(bytes, 0, 21);
    putAt(bytes, aligned ? 8 : 4, time);
    putAt(bytes, aligned ? 16 : 12, static_cast<quint32>(points.size()));
    return bytes + points + "#FEIMA#";
}

/// Pose `n` is at (n, 2, 3) at 345600 + n s.
inline QByteArray posesBytes(bool aligned, int count)
{
    QByteArray all;
    for (int n = 0; n < count; ++n) {
        QByteArray bytes(aligned ? 48 : 40, '\xAA');
        putAt<quint32>(bytes, 0, 31 + n);
        putAt(bytes, aligned ? 8 : 4, 345600.0 + n);
        qsizetype at = aligned ? 16 : 12;
        for (const float value : {static_cast<float>(n), 2.F, 3.F, 0.F, 0.F, 0.6F, 0.8F})
            putAt(bytes, std::exchange(at, at + 4), value);
        all += bytes;
    }
    return all + "#FEIMA#";
}

} // namespace lidarscope::feima
