#include "protocols/multisense/head_geometry.h"

namespace lidarscope::multisense {
namespace {

constexpr double nearestReturn = 0.1;
constexpr Vec3 leftCameraPosition{0, nominalBaseline / 2, -0.002};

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

Transform leftCameraPose()
{
    return {leftCameraPosition, Quaternion::fromMatrix({0, 0, 1, -1, 0, 0, 0, -1, 0})};
}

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

std::optional<StereoModel> StereoModel::of(const CameraConfig &config, int width, int height)
{
    if (config.width == 0 || config.height == 0)
        return std::nullopt;
    // After a change of resolution, images of the old size are still on their way.
    const double across = static_cast<double>(width) / config.width;
    const double down = static_cast<double>(height) / config.height;
    const StereoModel model{config.fx * across, config.fy * down, config.cx * across, config.cy * down,
                            std::abs(config.tx)};
    const auto within = [](double value, double least, double most) { return value >= least && value <= most; };
    constexpr double mostPixels = 1e5;
    const bool isReal = within(model.fx, 1e-2, mostPixels) && within(model.fy, 1e-2, mostPixels) &&
                        std::abs(model.cx) < mostPixels && std::abs(model.cy) < mostPixels &&
                        within(model.baseline, 1e-3, 10);
    return isReal ? std::optional(model) : std::nullopt;
}

CloudFrame cloudOf(const Image &disparity, const StereoModel &model, const Image *left,
                   std::optional<qsizetype> pixelsOffset)
{
    // The socket is not read meanwhile, so the largest images give every second row and column.
    constexpr qsizetype mostPoints = 1200'000;
    const qsizetype pixels = qsizetype{disparity.width} * disparity.height;
    const int step = pixels > mostPoints ? 2 : 1;
    const bool isShaded = left && left->width == disparity.width && left->height == disparity.height;
    CloudFrame cloud{.time = disparity.time,
                     .attributes = {.intensity = isShaded, .colour = isShaded},
                     .pieces = {{disparity.packet, 0, pixelsOffset ? 2 : 0}},
                     .accumulates = false};
    cloud.points.reserve(pixels / (step * step));

    // This is `leftCameraPose`, written out for speed.
    const double numerator = model.depthNumerator();
    const double perColumn = 1 / model.fx;
    const QByteArrayView values = disparity.pixels;
    const QByteArrayView shades = isShaded ? left->pixels : QByteArrayView();
    for (int row = 0; row < disparity.height; row += step) {
        const double upward = (model.cy - row) / model.fy;
        for (int column = 0; column < disparity.width; column += step) {
            const qsizetype pixel = qsizetype{row} * disparity.width + column;
            const auto value = littleAt<quint16>(values, pixel * 2);
            if (value == 0)
                continue;
            const quint8 shade = isShaded ? byteAt(shades, pixel) : 0;
            CloudPoint point{.intensity = static_cast<float>(shade), .colour = {shade, shade, shade}};
            point.setOffset(leftCameraPosition +
                            Vec3{1, (model.cx - column) * perColumn, upward} * (numerator / value));
            cloud.points.push_back(point);
            if (pixelsOffset)
                cloud.pointOffsets.push_back(static_cast<quint32>(*pixelsOffset + pixel * 2));
        }
    }
    return cloud;
}

} // namespace lidarscope::multisense
