#pragma once

#include "protocols/model/measurements.h"

// Points as devices and files store them: records of one size, with each value at its own offset.
namespace lidarscope {

enum class ScalarType : quint8 { Int8, UInt8, Int16, UInt16, Int32, UInt32, Float32, Float64 };

qsizetype sizeOf(ScalarType type);

struct ScalarSlot
{
    qsizetype offset = 0;
    ScalarType type = ScalarType::Float32;

    /// The caller has checked that it lies inside the record.
    double read(QByteArrayView record, ByteOrder order) const;
};

struct PointRecords
{
    qsizetype stride = 0;
    ByteOrder order = ByteOrder::Little;
    std::array<ScalarSlot, 3> position;
    std::optional<ScalarSlot> intensity;
    /// Red, green and blue.
    std::optional<std::array<ScalarSlot, 3>> colour;

    /// Takes the colour from four bytes at `offset` that hold 0x00RRGGBB, as in PCL and ROS.
    void setPackedColour(qsizetype offset);
    /// Appends the usable points of the whole records in `bytes`. Every slot must lie inside a record.
    void appendTo(CloudFrame &cloud, QByteArrayView bytes) const;
};

/// A colour channel from a number on the scale of 0 to 255.
quint8 toChannel(double value);
/// An intensity that can be drawn and written: 0 in place of one that is not finite.
float toIntensity(double value);

} // namespace lidarscope
