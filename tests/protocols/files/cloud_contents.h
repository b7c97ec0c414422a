#pragma once

#include "protocols/files/clouds/cloud_reader.h"
#include "tests/support/expectations.h"

namespace lidarscope::testing {

struct CloudContents
{
    std::vector<Vec3> positions;
    std::vector<CloudPoint> points;
    PointAttributes attributes;
    QString warning;
};

inline Result<CloudContents> readCloud(const QString &path)
{
    const auto reader = openCloudFile(path);
    if (!reader)
        return failure(reader.error());
    CloudContents contents;
    while (!(*reader)->atEnd()) {
        const auto batch = (*reader)->read();
        if (!batch)
            return failure(batch.error());
        contents.attributes = batch->attributes;
        for (const CloudFrame &cloud : batch->clouds) {
            for (const CloudPoint &point : cloud.points) {
                contents.positions.push_back(cloud.origin + point.offset());
                contents.points.push_back(point);
            }
        }
    }
    contents.warning = (*reader)->warning.value_or(Error()).text();
    return contents;
}

/// The points in few words, or the error.
inline QString described(const QString &path)
{
    const auto contents = readCloud(path);
    if (!contents)
        return problem(contents);
    QString text;
    for (std::size_t index = 0; index < contents->points.size(); ++index) {
        const Vec3 &p = contents->positions[index];
        const CloudPoint &point = contents->points[index];
        text += QString::asprintf("%.3f %.3f %.3f", p.x, p.y, p.z);
        if (contents->attributes.intensity)
            text += u" i%1"_s.arg(point.intensity);
        if (contents->attributes.colour)
            text += QString::asprintf(" #%02x%02x%02x", point.colour.red, point.colour.green, point.colour.blue);
        text += u';';
    }
    return text + contents->warning;
}

} // namespace lidarscope::testing
