#pragma once

#include "protocols/base/bytes.h"

// Bytes that are laid out with none of the product's encoders.
namespace lidarscope::testing {

template <typename... Numbers>
QByteArray packed(ByteOrder order, Numbers... numbers)
{
    QByteArray bytes;
    (appendNumber(bytes, numbers, order), ...);
    return bytes;
}

inline QByteArray httpOk(const QByteArray &body)
{
    return "HTTP/1.1 200 OK\r\nContent-Length: " + QByteArray::number(body.size()) + "\r\n\r\n" + body;
}

/// Any bytes as wpa_supplicant shows them in a name.
inline QByteArray escapedForWifi(const QByteArray &name)
{
    QByteArray text;
    for (const char byte : name) {
        if (byte == '"' || byte == '\\')
            text += '\\';
        text += byte >= ' ' && byte <= '~' ? QByteArray(1, byte) : "\\x" + QByteArray(1, byte).toHex();
    }
    return text;
}

} // namespace lidarscope::testing
