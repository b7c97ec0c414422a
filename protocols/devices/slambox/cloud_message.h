#pragma once

#include "protocols/devices/slambox/messages.h"
#include "protocols/model/measurements.h"
#include "protocols/model/point_records.h"

#include <tl/expected.hpp>

namespace lidarscope::slambox {

/// The most that one compressed cloud may inflate to.
inline constexpr quint32 largestCloudBody = 16 << 20;

struct CloudField
{
    QString name;
    quint32 offset = 0;
    /// As in ROS: 1 to 8 are i8, u8, i16, u16, i32, u32, f32 and f64.
    quint8 datatype = 0;
    quint32 count = 1;

    void layout(Wire &wire);
};

/// The body of a cloud payload. `data` points into the bytes that it was read from.
struct CloudBody
{
    Stamp stamp;
    QString frameId;
    quint32 height = 1;
    quint32 width = 0;
    std::vector<CloudField> fields;
    bool bigEndian = false;
    quint32 pointStep = 0;
    quint32 rowStep = 0;
    QByteArrayView data;
    bool dense = true;

    void layout(Wire &wire);
    ReferenceFrame referenceFrame() const;
};

/// Reads and checks a cloud payload. A compressed body is inflated into `buffer`, which must outlive the result.
tl::expected<CloudBody, Fault> readCloud(QByteArrayView payload, QByteArray &buffer);
/// Appends the finite points of a body that `readCloud` has accepted.
/// If the body lies in a packet as it is, `dataOffset` says where its point data starts there.
void appendPoints(const CloudBody &body, CloudFrame &cloud, std::optional<qsizetype> dataOffset = {});
bool isCompressed(QByteArrayView payload);

QByteArray cloudPayload(const CloudBody &body, bool compressed);

void dissectCloud(Wire &wire, qsizetype payloadLength);
QString summariseCloud(QByteArrayView payload);

} // namespace lidarscope::slambox
