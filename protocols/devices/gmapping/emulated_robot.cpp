#include "protocols/devices/gmapping/emulated_robot.h"

#include "protocols/devices/common/emulation/building.h"
#include "protocols/files/logs/carmen.h"

#include <random>

namespace lidarscope::gmapping {
namespace {

template <typename T>
T onWire(double value)
{
    return static_cast<T>(
        std::clamp<double>(std::round(value), std::numeric_limits<T>::min(), std::numeric_limits<T>::max()));
}

Odometry odometryOf(const Vec3 &position, double heading, double speed, double turnRate)
{
    return {.x = onWire<qint32>(position.x * thousandths),
            .y = onWire<qint32>(position.y * thousandths),
            .heading = onWire<qint32>(heading * thousandths),
            .speed = onWire<qint32>(speed * thousandths),
            .jog = onWire<qint32>(turnRate * thousandths)};
}

class BuildingRobot : public EmulatedRobot
{
public:
    Cycle next() override
    {
        const Transform before = m_pose;
        const bool blocked = m_commanded && isBlocked();
        if (!m_commanded)
            m_pose = surveyorPose(wanderPace * cycleTime * static_cast<double>(++m_cycles), laserHeight);
        else if (!blocked)
            m_pose = m_pose * Transform{{m_speed * cycleTime}, Quaternion::fromYaw(m_turnRate * cycleTime)};
        const Transform moved = before.inverse() * m_pose;
        Cycle cycle{scan(), odometryOf(m_pose.position, m_pose.orientation.yaw(), moved.position.x / cycleTime,
                                       moved.orientation.yaw() / cycleTime)};
        cycle.odometry.leftStall = cycle.odometry.rightStall = blocked ? 1 : 0;
        return cycle;
    }

    void command(double speed, double turnRate) override
    {
        constexpr double fastest = 2;
        m_commanded = true;
        m_speed = std::clamp(speed, -fastest, fastest);
        m_turnRate = std::clamp(turnRate, -fastest, fastest);
    }

private:
    static constexpr double cycleTime = 0.1;
    static constexpr double laserHeight = 0.35;
    /// Of a surveyor's walking pace.
    static constexpr double wanderPace = 0.6;

    std::optional<Hit> look(double angle) const
    {
        return m_scene.cast(m_pose.position, m_pose.orientation.rotate({std::cos(angle), std::sin(angle), 0}));
    }

    bool isBlocked() const
    {
        constexpr double radius = 0.25;
        for (int bearing = -60; m_speed != 0 && bearing <= 60; bearing += 5) {
            const auto hit = look(radians(bearing + (m_speed < 0 ? 180 : 0)));
            if (hit && hit->distance < radius + std::abs(m_speed) * cycleTime)
                return true;
        }
        return false;
    }

    Laser scan()
    {
        constexpr int beams = 361;
        constexpr double nothingHit = 81.91;
        Laser laser;
        for (int beam = 0; beam < beams; ++beam) {
            const auto hit = look(radians(-90 + beam * 0.5));
            const double range = hit ? hit->distance + m_rangeNoise(m_random) : nothingHit;
            laser.ranges.elements.push_back(onWire<qint16>(range * centimetresPerMetre));
        }
        return laser;
    }

    Scene m_scene = makeBuilding();
    Transform m_pose = surveyorPose(0, laserHeight);
    quint64 m_cycles = 0;
    bool m_commanded = false;
    double m_speed = 0;
    double m_turnRate = 0;
    std::minstd_rand m_random;
    std::normal_distribution<double> m_rangeNoise{0, 0.006};
};

class LoggedRobot : public EmulatedRobot
{
public:
    explicit LoggedRobot(std::vector<CarmenScan> scans) : m_scans(std::move(scans)) {}

    Cycle next() override
    {
        const CarmenScan &scan = m_scans[m_cycles++ % m_scans.size()];
        Cycle cycle{{}, odometryOf({scan.x, scan.y}, scan.heading, scan.speed, scan.turnRate)};
        for (const float range : scan.ranges)
            cycle.laser.ranges.elements.push_back(onWire<qint16>(range * centimetresPerMetre));
        return cycle;
    }

    void command(double, double) override {}

private:
    std::vector<CarmenScan> m_scans;
    std::size_t m_cycles = 0;
};

} // namespace

Result<std::unique_ptr<EmulatedRobot>> makeRobot(const QString &logPath)
{
    if (logPath.isEmpty())
        return std::make_unique<BuildingRobot>();
    auto scans = readCarmenLog(logPath);
    if (!scans)
        return failure(scans.error());
    return std::make_unique<LoggedRobot>(std::move(*scans));
}

} // namespace lidarscope::gmapping
