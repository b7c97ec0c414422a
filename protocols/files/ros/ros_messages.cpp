#include "protocols/files/ros/ros_messages.h"

#include "protocols/base/quantile.h"
#include "protocols/files/clouds/cloud_writer.h"

namespace lidarscope {
namespace {

constexpr const char *mapFrame = "map";
constexpr const char *sensorFrame = "sensor";

/// The fields of `type`, then those of every type that it uses.
QByteArray rosDefinition(const QByteArray &type)
{
    static const QMap<QByteArray, QByteArray> fields{
        {"builtin_interfaces/Time", "int32 sec;uint32 nanosec"},
        {"std_msgs/Header", "builtin_interfaces/Time stamp;string frame_id"},
        {"geometry_msgs/Point", "float64 x;float64 y;float64 z"},
        {"geometry_msgs/Vector3", "float64 x;float64 y;float64 z"},
        {"geometry_msgs/Quaternion", "float64 x;float64 y;float64 z;float64 w"},
        {"geometry_msgs/Pose", "geometry_msgs/Point position;geometry_msgs/Quaternion orientation"},
        {"geometry_msgs/PoseWithCovariance", "geometry_msgs/Pose pose;float64[36] covariance"},
        {"geometry_msgs/Twist", "geometry_msgs/Vector3 linear;geometry_msgs/Vector3 angular"},
        {"geometry_msgs/TwistWithCovariance", "geometry_msgs/Twist twist;float64[36] covariance"},
        {"geometry_msgs/Transform", "geometry_msgs/Vector3 translation;geometry_msgs/Quaternion rotation"},
        {"geometry_msgs/TransformStamped",
         "std_msgs/Header header;string child_frame_id;geometry_msgs/Transform transform"},
        {"tf2_msgs/TFMessage", "geometry_msgs/TransformStamped[] transforms"},
        {"nav_msgs/Odometry", "std_msgs/Header header;string child_frame_id;"
                              "geometry_msgs/PoseWithCovariance pose;geometry_msgs/TwistWithCovariance twist"},
        {"sensor_msgs/PointField", "string name;uint32 offset;uint8 datatype;uint32 count"},
        {"sensor_msgs/PointCloud2",
         "std_msgs/Header header;uint32 height;uint32 width;sensor_msgs/PointField[] fields;"
         "bool is_bigendian;uint32 point_step;uint32 row_step;uint8[] data;bool is_dense"},
        {"sensor_msgs/LaserScan",
         "std_msgs/Header header;float32 angle_min;float32 angle_max;float32 angle_increment;"
         "float32 time_increment;float32 scan_time;float32 range_min;float32 range_max;"
         "float32[] ranges;float32[] intensities"},
        {"sensor_msgs/Image", "std_msgs/Header header;uint32 height;uint32 width;string encoding;"
                              "uint8 is_bigendian;uint32 step;uint8[] data"},
    };
    QByteArray text;
    QByteArrayList types{type};
    for (qsizetype index = 0; index < types.size(); ++index) {
        if (index > 0)
            text += QByteArray(80, '=') + "\nMSG: " + types[index] + '\n';
        for (const QByteArray &field : fields[types[index]].split(';')) {
            text += field + '\n';
            const QByteArray used = field.left(field.indexOf(' ')).replace("[]", "");
            if (fields.contains(used) && !types.contains(used))
                types += used;
        }
    }
    return text;
}

/// Little-endian CDR, in which each number is aligned to its own size.
class Cdr
{
public:
    template <typename T>
    void number(T value)
    {
        m_bytes.append(-m_bytes.size() & qsizetype{sizeof(T) - 1}, '\0');
        appendNumber(m_bytes, value);
    }
    void count(std::integral auto value) { number(static_cast<quint32>(value)); }
    void bytes(const QByteArray &content)
    {
        count(content.size());
        m_bytes += content;
    }
    void text(const QByteArray &content) { bytes(content + '\0'); }
    void header(Timestamp time, const char *frame)
    {
        const qint64 microseconds = std::max<qint64>(time.time_since_epoch().count(), 0);
        count(microseconds / 1'000'000);
        count(microseconds % 1'000'000 * 1000);
        text(frame);
    }
    void stampedPose(const Pose &pose)
    {
        header(pose.time, mapFrame);
        text(sensorFrame);
        const auto &[p, q] = pose.transform;
        for (const double value : {p.x, p.y, p.z, q.x, q.y, q.z, q.w})
            number(value);
    }
    RosMessage message(const QByteArray &type, Timestamp time) const
    {
        return {QByteArray(type).replace('/', "/msg/"), rosDefinition(type), time,
                QByteArray("\0\1\0\0", 4) + m_bytes};
    }

private:
    QByteArray m_bytes;
};

struct AngleGrid
{
    double first = 0;
    double step = 1;
    std::size_t size = 0;
};

AngleGrid gridFor(const Scan2D &scan)
{
    if (scan.samples.empty())
        return {};
    std::vector<double> angles;
    for (const ScanSample &sample : scan.samples)
        angles.push_back(std::remainder(sample.angle, 2 * pi));
    const auto [least, most] = std::ranges::minmax(angles);
    if (most == least)
        return {least, 1, 1};
    // The usual step, since gaps in a sweep must not stretch it.
    std::vector<double> steps;
    for (std::size_t index = 1; index < angles.size(); ++index)
        steps.push_back(std::abs(angles[index] - angles[index - 1]));
    constexpr double finestStep = radians(0.01);
    const double intervals =
        std::max(1.0, std::round((most - least) / std::max(quantileOf(steps, 0.5), finestStep)));
    return {least, (most - least) / intervals, static_cast<std::size_t>(intervals) + 1};
}

} // namespace

RosMessage rosPointCloud(const CloudFrame &cloud)
{
    constexpr quint8 float32 = 7;
    constexpr quint8 float64 = 8;
    const bool asDoubles = !std::ranges::all_of(
        cloud.points, [&](const CloudPoint &point) { return fitsFloats(cloud.origin + point.offset()); });
    QByteArrayList names{"x", "y", "z"};
    if (cloud.attributes.intensity)
        names += "intensity";
    if (cloud.attributes.colour)
        names += "rgb";
    QByteArray data;
    for (const CloudPoint &point : cloud.points) {
        appendPosition(data, cloud.origin + point.offset(), asDoubles);
        if (cloud.attributes.intensity)
            appendNumber(data, point.intensity);
        if (cloud.attributes.colour)
            appendPackedColour(data, point.colour);
    }

    Cdr cdr;
    cdr.header(cloud.time, cloud.frame == ReferenceFrame::World ? mapFrame : sensorFrame);
    cdr.count(1);
    cdr.count(cloud.points.size());
    cdr.count(names.size());
    int offset = 0;
    for (const QByteArray &name : std::as_const(names)) {
        const bool isDouble = asDoubles && name.size() == 1;
        cdr.text(name);
        cdr.count(offset);
        cdr.number(isDouble ? float64 : float32);
        cdr.count(1);
        offset += isDouble ? 8 : 4;
    }
    cdr.number<quint8>(0); // is_bigendian
    cdr.count(offset);
    cdr.count(data.size());
    cdr.bytes(data);
    cdr.number<quint8>(1); // is_dense
    return cdr.message("sensor_msgs/PointCloud2", cloud.time);
}

RosMessage rosLaserScan(const Scan2D &scan)
{
    const AngleGrid grid = gridFor(scan);
    std::vector<ScanSample> bins(grid.size, {.range = std::numeric_limits<float>::infinity()});
    double farthest = 0;
    for (const ScanSample &sample : scan.samples) {
        const auto index =
            static_cast<std::size_t>(std::lround((std::remainder(sample.angle, 2 * pi) - grid.first) / grid.step));
        if (sample.isReturn() && index < bins.size() && sample.range < bins[index].range) {
            bins[index] = sample;
            farthest = std::max<double>(farthest, sample.range);
        }
    }
    Cdr cdr;
    cdr.header(scan.time, sensorFrame);
    const double last = grid.first + grid.step * (std::max<double>(static_cast<double>(grid.size), 1) - 1);
    // Readers drop a range that equals range_max.
    for (const double value : {grid.first, last, grid.step, 0.0, 0.0, 0.0, std::floor(farthest) + 1})
        cdr.number(static_cast<float>(value));
    for (const auto member : {&ScanSample::range, &ScanSample::intensity}) {
        cdr.count(bins.size());
        for (const ScanSample &bin : bins)
            cdr.number(bin.*member);
    }
    return cdr.message("sensor_msgs/LaserScan", scan.time);
}

RosMessage rosOdometry(const Pose &pose)
{
    constexpr int twistValues = 6 + 36;
    Cdr cdr;
    cdr.stampedPose(pose);
    for (const float value : pose.covariance.value_or(std::array<float, 36>{}))
        cdr.number<double>(value);
    for (int index = 0; index < twistValues; ++index)
        cdr.number(0.0);
    return cdr.message("nav_msgs/Odometry", pose.time);
}

RosMessage rosTransform(const Pose &pose)
{
    Cdr cdr;
    cdr.count(1);
    cdr.stampedPose(pose);
    return cdr.message("tf2_msgs/TFMessage", pose.time);
}

RosMessage rosImage(const Image &image)
{
    const bool isWide = image.format == Image::Format::Disparity16;
    Cdr cdr;
    cdr.header(image.time, sensorFrame);
    cdr.count(image.height);
    cdr.count(image.width);
    cdr.text(isWide ? "mono16" : "mono8");
    cdr.number<quint8>(0); // is_bigendian
    cdr.count(image.width * (isWide ? 2 : 1));
    cdr.bytes(image.pixels);
    return cdr.message("sensor_msgs/Image", image.time);
}

} // namespace lidarscope
