#include "protocols/devices/common/emulation/scan_sequence.h"

#include "protocols/devices/common/emulation/building.h"
#include "protocols/files/clouds/cloud_reader.h"
#include "protocols/files/logs/kitti.h"

#include <QFileInfo>

#include <random>

namespace lidarscope {
namespace {

class BuildingSequence : public ScanSequence
{
public:
    Result<TimedScan> next(int rays) override
    {
        constexpr double carriedAt = 1.3;
        const double time = toSeconds(interval) * static_cast<double>(m_scans++);
        const Transform pose = surveyorPose(time, carriedAt);
        auto cloud = std::make_shared<CloudFrame>(
            CloudFrame{.attributes = {true, true}, .frame = ReferenceFrame::Sensor, .sensorPose = pose});
        for (int ray = 0; ray < rays; ++ray) {
            const Vec3 direction = nextDirection();
            if (const auto hit = m_scene.cast(pose.position, pose.orientation.rotate(direction))) {
                const auto intensity =
                    static_cast<float>(hit->surface.reflectivity * (1 - std::min(hit->distance, 30.0) / 100));
                cloud->add(direction * (hit->distance + m_rangeNoise(m_random)), std::round(intensity),
                           hit->surface.colour);
            }
        }
        return TimedScan{time, cloud, pose};
    }

    void rewind() override { m_scans = 0; }

private:
    /// A pattern that never repeats, like that of a solid-state lidar, so surfaces fill in over time.
    Vec3 nextDirection()
    {
        const auto ray = static_cast<double>(m_rays++);
        const double azimuth = 2 * pi * std::fmod(ray * 0.7548776662466927, 1.0);
        const double elevation = radians(-26 + 50 * std::fmod(ray * 0.5698402909980532, 1.0));
        return {std::cos(azimuth) * std::cos(elevation), std::sin(azimuth) * std::cos(elevation),
                std::sin(elevation)};
    }

    Scene m_scene = makeBuilding();
    quint64 m_scans = 0;
    quint64 m_rays = 0;
    std::minstd_rand m_random;
    std::normal_distribution<double> m_rangeNoise{0, 0.006};
};

class RecordedSequence : public ScanSequence
{
public:
    explicit RecordedSequence(KittiSequence sequence) : m_sequence(std::move(sequence)) {}

    Result<TimedScan> next(int) override
    {
        const std::size_t index = m_scans % m_sequence.size();
        // Time only rises, because a client joins scans that share a timestamp.
        const double gap = index == 0 ? toSeconds(interval) : m_sequence.time(index) - m_sequence.time(index - 1);
        m_time = m_scans++ == 0 ? 0 : m_time + std::clamp(gap, 0.001, 3600.0);
        auto cloud = m_sequence.scan(index);
        if (!cloud)
            return failure(cloud.error());
        const Transform pose = cloud->sensorPose.value_or(Transform());
        return TimedScan{m_time, std::make_shared<CloudFrame>(std::move(*cloud)), pose};
    }

    void rewind() override { m_scans = 0; }

private:
    KittiSequence m_sequence;
    std::size_t m_scans = 0;
    double m_time = 0;
};

/// Circles in the middle of a cloud, and sees another share of its points in each scan.
class CloudSequence : public ScanSequence
{
public:
    static Result<std::unique_ptr<ScanSequence>> open(const QString &path)
    {
        const auto reader = openCloudFile(path);
        if (!reader)
            return failure(reader.error());
        auto sequence = std::make_unique<CloudSequence>();
        while (!(*reader)->atEnd()) {
            const auto batch = (*reader)->read();
            if (!batch)
                return failure(batch.error());
            for (const CloudFrame &cloud : batch->clouds)
                sequence->keepSampleOf(cloud);
        }
        if (sequence->m_points.empty())
            return failure(Text::tr("%1 holds no points.").arg(path));
        std::ranges::shuffle(sequence->m_points, sequence->m_random);
        return sequence;
    }

    Result<TimedScan> next(int rays) override
    {
        constexpr double secondsForALap = 60;
        const double time = toSeconds(interval) * static_cast<double>(m_scans++);
        const double angle = 2 * pi * time / secondsForALap;
        const double radius = std::min(m_bounds.size().x, m_bounds.size().y) / 4;
        const Transform pose{m_bounds.centre() + Vec3{std::cos(angle), std::sin(angle), 0} * radius,
                             Quaternion::fromYaw(angle + pi / 2)};
        const Transform toSensor = pose.inverse();
        auto cloud = std::make_shared<CloudFrame>(
            CloudFrame{.attributes = m_attributes, .frame = ReferenceFrame::Sensor, .sensorPose = pose});
        for (std::size_t ray = 0; ray < std::min<std::size_t>(rays, m_points.size()); ++ray) {
            CloudPoint &point = cloud->points.emplace_back(m_points[m_sent++ % m_points.size()]);
            point.setOffset(toSensor.apply(point.offset()));
        }
        return TimedScan{time, cloud, pose};
    }

    void rewind() override { m_scans = m_sent = 0; }

private:
    /// Every point of the file has the same chance to be among those that are kept.
    void keepSampleOf(const CloudFrame &cloud)
    {
        constexpr std::size_t mostPoints = 3'000'000;
        if (m_seen == 0)
            m_origin = cloud.origin;
        m_attributes = cloud.attributes;
        for (CloudPoint point : cloud.points) {
            point.setOffset(cloud.origin - m_origin + point.offset());
            m_bounds.include(point.offset());
            if (++m_seen <= mostPoints)
                m_points.push_back(point);
            else if (const std::size_t place = m_random() % m_seen; place < mostPoints)
                m_points[place] = point;
        }
    }

    /// Devices send floats, so survey coordinates are moved to start near zero.
    Vec3 m_origin;
    std::vector<CloudPoint> m_points;
    PointAttributes m_attributes;
    Bounds m_bounds;
    std::mt19937_64 m_random;
    std::size_t m_seen = 0;
    std::size_t m_scans = 0;
    std::size_t m_sent = 0;
};

} // namespace

Result<std::unique_ptr<ScanSequence>> makeScanSequence(const QString &dataPath)
{
    if (dataPath.isEmpty())
        return std::make_unique<BuildingSequence>();
    if (!QFileInfo(dataPath).isDir())
        return CloudSequence::open(dataPath);
    auto sequence = KittiSequence::open(dataPath);
    if (!sequence)
        return failure(sequence.error());
    return std::make_unique<RecordedSequence>(std::move(*sequence));
}

} // namespace lidarscope
