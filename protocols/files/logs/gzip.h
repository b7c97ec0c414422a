#pragma once

#include <QByteArray>

namespace lidarscope {

bool isGzip(QByteArrayView bytes);

struct Gunzipped
{
    QByteArray bytes;
    /// False if the input is damaged or cut short, or holds more than the limit.
    bool isWhole = false;
};

/// Stops soon after `limit` bytes have come out. Files that were joined are read one after the other.
Gunzipped gunzip(QByteArrayView input, qsizetype limit);

} // namespace lidarscope
