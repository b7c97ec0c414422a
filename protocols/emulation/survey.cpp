#include "protocols/emulation/survey.h"

#include "protocols/emulation/building.h"
#include "protocols/formats/kitti.h"

#include <random>

namespace lidarscope {
namespace {

class BuildingSurvey : public Survey
{
public:
    Result<SurveyScan> next(int rays) override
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
        return SurveyScan{time, cloud, pose};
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

class RecordedSurvey : public Survey
{
public:
    explicit RecordedSurvey(KittiSequence sequence) : m_sequence(std::move(sequence)) {}

    Result<SurveyScan> next(int) override
    {
        const std::size_t index = m_scans % m_sequence.size();
        // Time only rises, because a client joins scans that share a timestamp.
        const double gap = index == 0 ? toSeconds(interval) : m_sequence.time(index) - m_sequence.time(index - 1);
        m_time = m_scans++ == 0 ? 0 : m_time + std::clamp(gap, 0.001, 3600.0);
        auto cloud = m_sequence.scan(index);
        if (!cloud)
            return failure(cloud.error());
        const Transform pose = cloud->sensorPose.value_or(Transform());
        return SurveyScan{m_time, std::make_shared<CloudFrame>(std::move(*cloud)), pose};
    }

    void rewind() override { m_scans = 0; }

private:
    KittiSequence m_sequence;
    std::size_t m_scans = 0;
    double m_time = 0;
};

} // namespace

Result<std::unique_ptr<Survey>> makeSurvey(const QString &dataPath)
{
    if (dataPath.isEmpty())
        return std::make_unique<BuildingSurvey>();
    auto sequence = KittiSequence::open(dataPath);
    if (!sequence)
        return failure(sequence.error());
    return std::make_unique<RecordedSurvey>(std::move(*sequence));
}

} // namespace lidarscope
