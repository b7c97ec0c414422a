#include "protocols/devices/multisense/stereo_geometry.h"

namespace lidarscope::multisense {
namespace {

constexpr Vec3 leftCameraPosition{0, nominalBaseline / 2, -0.002};

} // namespace

Transform leftCameraPose()
{
    return {leftCameraPosition, Quaternion::fromMatrix({0, 0, 1, -1, 0, 0, 0, -1, 0})};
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
    // The largest images give every second row and column, which bounds the time that a frame takes.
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
