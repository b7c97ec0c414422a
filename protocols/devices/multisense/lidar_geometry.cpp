#include "protocols/devices/multisense/lidar_geometry.h"

#include "protocols/devices/multisense/stereo_geometry.h"

namespace lidarscope::multisense {
namespace {

constexpr double nearestReturn = 0.1;

std::optional<Transform> rigidMotion(const LidarCalibration::Matrix &m)
{
    constexpr double tolerance = 0.01;
    constexpr double farthestPart = 10;
    const Transform motion{{m[3], m[7], m[11]},
                           Quaternion::fromMatrix({m[0], m[1], m[2], m[4], m[5], m[6], m[8], m[9], m[10]})};
    const auto keeps = [&](const Vec3 &axis, std::size_t column) {
        return (motion.orientation.rotate(axis) - Vec3{m[column], m[column + 4], m[column + 8]}).length() <
               tolerance;
    };
    const bool isRigid = keeps({1, 0, 0}, 0) && keeps({0, 1, 0}, 1) && keeps({0, 0, 1}, 2) &&
                         motion.position.length() < farthestPart;
    return isRigid ? std::optional(motion) : std::nullopt;
}

/// The vendor's calibration has the fan about z and towards x.
Transform scannerToVendorAxes()
{
    return {{}, Quaternion::fromMatrix({0, 1, 0, 0, 0, 1, 1, 0, 0})};
}

} // namespace

double spindleTurn(qint32 start, qint32 end)
{
    return std::remainder((static_cast<double>(end) - start) * 1e-6, 2 * pi);
}

LidarMount LidarMount::nominal(Dialect dialect)
{
    LidarMount mount;
    mount.m_spindleToHead.position = {-0.0446, 0, 0.088};
    mount.m_scannerToSpindle.position = {0.03, 0, 0.015};
    // Shipping units have the fan upright at angle zero.
    if (dialect == Dialect::Adad)
        mount.m_spindleToHead.orientation = Quaternion::about({1, 0, 0}, -pi / 2);
    return mount;
}

std::optional<LidarMount> LidarMount::calibrated(const LidarCalibration &calibration)
{
    const auto laserToSpindle = rigidMotion(calibration.laserToSpindle);
    const auto spindleToCamera = rigidMotion(calibration.spindleToCamera);
    if (!laserToSpindle || !spindleToCamera)
        return std::nullopt;
    const Transform axes = scannerToVendorAxes();
    LidarMount mount;
    mount.m_spindleToHead = leftCameraPose() * *spindleToCamera * axes;
    mount.m_scannerToSpindle = axes.inverse() * *laserToSpindle * axes;
    return mount;
}

Transform LidarMount::scannerPose(double spindleAngle) const
{
    return m_spindleToHead * Transform{{}, Quaternion::about({1, 0, 0}, spindleAngle)} * m_scannerToSpindle;
}

Sweep sweepOf(const LidarScan &scan, Dialect dialect, const LidarMount &mount, const Packet &packet)
{
    constexpr qsizetype rangeSize = 4;
    const qsizetype firstRange = scan.ranges.data() - packet.bytes.constData();
    Sweep sweep{{.time = packet.time},
                {.time = packet.time, .attributes = {.intensity = true}, .pieces = {{packet.id, 0, rangeSize}}}};
    std::vector<ScanSample> &samples = sweep.fan.samples;
    samples.reserve(scan.count);
    for (qsizetype index = 0; index < scan.count; ++index) {
        if (dialect != Dialect::Adad && (scan.range(index) & LidarScan::echoMarker) != 0)
            continue;
        const double range = scan.range(index) / 1000.0;
        samples.push_back({.range = range >= nearestReturn && range <= lidarReach ? static_cast<float>(range) : 0,
                           .intensity = static_cast<float>(scan.intensity(index)),
                           .packet = packet.id,
                           .bytes = {firstRange + index * rangeSize, rangeSize}});
    }

    const double turn = spindleTurn(scan.startAngle, scan.endAngle);
    sweep.cloud.points.reserve(samples.size());
    for (std::size_t ray = 0; ray < samples.size(); ++ray) {
        const double along =
            samples.size() > 1 ? static_cast<double>(ray) / static_cast<double>(samples.size() - 1) : 0.5;
        ScanSample &sample = samples[ray];
        sample.angle = static_cast<float>(fanWidth * (along - 0.5));
        if (!sample.isReturn())
            continue;
        sweep.cloud.pointOffsets.push_back(static_cast<quint32>(sample.bytes.offset));
        sweep.cloud.add(mount.scannerPose(scan.startAngle * 1e-6 + turn * along).apply(sample.position()),
                        sample.intensity);
    }
    return sweep;
}

} // namespace lidarscope::multisense
