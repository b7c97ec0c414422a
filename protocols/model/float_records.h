#pragma once

#include "protocols/model/point_records.h"

// The short cut for the records that nearly all devices and files use: x, y and z as floats side by side, an
// intensity that is a float or a byte, and colours that are bytes.
namespace lidarscope {

/// How far from the origin of a cloud floats still hold millimetres.
inline constexpr float widestOffset = 4096;

/// Appends the usable points of records from the start of `bytes`, just as `CloudFrame::add` would, and returns
/// the bytes that are left. It stops shortly before a point that is `widestOffset` or more from the cloud's
/// origin, and takes nothing of any other layout.
QByteArrayView appendFloatRecords(const PointRecords &layout, QByteArrayView bytes, CloudFrame &cloud);

/// Gives `addOne` each whole record that `addMany`, which works like `appendFloatRecords`, does not take.
template <typename AddMany, typename AddOne>
void addRecords(QByteArrayView bytes, qsizetype stride, const AddMany &addMany, const AddOne &addOne)
{
    // A short cut that fails is not tried again at once, which bounds the work that is wasted on it.
    constexpr int recordsBetweenTries = 512;
    while (bytes.size() >= stride) {
        bytes = addMany(bytes);
        for (int count = 0; count < recordsBetweenTries && bytes.size() >= stride; ++count) {
            addOne(bytes.first(stride));
            bytes = bytes.sliced(stride);
        }
    }
}

} // namespace lidarscope
