#pragma once

#include "protocols/model/map_chunk.h"

namespace lidarscope {

/// Gives the points of a cloud as a map keeps them. The cloud must outlive it.
class CloudSource
{
public:
    /// `sensor` is where ranges are measured from. A file has no `time`.
    CloudSource(const CloudFrame &cloud, const Vec3 &mapOrigin, const Vec3 &sensor, std::optional<float> time)
        : m_points(cloud.points.data()), m_size(cloud.points.size()), m_time(time.value_or(0))
    {
        // Survey coordinates with no pose are a long way from the sensor that they would be measured from.
        constexpr double longestRange = 2048;
        m_shift.setOffset(cloud.origin - mapOrigin);
        m_sensor.setOffset(sensor - cloud.origin);
        m_columns = {cloud.attributes.intensity, cloud.attributes.colour,
                     (sensor - cloud.origin).length() < longestRange, time.has_value()};
    }

    std::size_t size() const { return m_size; }
    const ColumnSet &columns() const { return m_columns; }

    MapPoint operator()(std::size_t index) const
    {
        const CloudPoint &point = m_points[index];
        const float x = point.x - m_sensor.x;
        const float y = point.y - m_sensor.y;
        const float z = point.z - m_sensor.z;
        return {{point.x + m_shift.x, point.y + m_shift.y, point.z + m_shift.z, point.intensity,
                 m_columns.colour ? point.colour : standInColour},
                rangeCodeOfSquare(x * x + y * y + z * z),
                m_time};
    }

private:
    const CloudPoint *m_points;
    std::size_t m_size;
    float m_time;
    CloudPoint m_shift;
    CloudPoint m_sensor;
    ColumnSet m_columns;
};

} // namespace lidarscope
