#include "protocols/devices/multisense/stereo_source.h"

#include "protocols/devices/common/emulation/building.h"

#include <QDir>
#include <QImageReader>

namespace lidarscope::multisense {
namespace {

constexpr int largestSide = 2048;

struct Sighting
{
    quint8 shade = 230;
    double depth = 0;
};

Sighting sight(const Scene &scene, const Transform &camera, const Vec3 &ray)
{
    const Vec3 direction = camera.orientation.rotate(ray * (1 / ray.length()));
    const auto hit = scene.cast(camera.position, direction);
    if (!hit)
        return {};
    // A pattern that is fixed to the surfaces gives both cameras the same detail to show.
    const Vec3 point = camera.position + direction * hit->distance;
    const double pattern = std::sin(point.x * 5) * std::sin(point.y * 5 + 1) + std::sin(point.z * 9);
    const double light = (1 + 0.04 * pattern) * (0.5 + 0.4 / (1 + hit->distance / 8));
    const Rgb &colour = hit->surface.colour;
    return {static_cast<quint8>(qGray(colour.red, colour.green, colour.blue) * light),
            hit->distance / ray.length()};
}

Result<QImage> readPicture(const QDir &folder, const QString &pattern)
{
    const QStringList names = folder.entryList({pattern}, QDir::Files, QDir::Name);
    if (names.isEmpty())
        return failure(Text::tr("%1 holds no file named %2.").arg(folder.path(), pattern), {},
                       Text::tr("Give a folder with a left image, a right image and a 16-bit disparity image."));
    QImageReader reader(folder.filePath(names.first()));
    if (reader.size().width() > largestSide || reader.size().height() > largestSide)
        return failure(
            Text::tr("%1 is more than %2 pixels wide or high.").arg(reader.fileName()).arg(largestSide));
    const QImage picture = reader.read();
    if (picture.isNull())
        return failure(Text::tr("%1 cannot be read: %2.").arg(reader.fileName(), reader.errorString()));
    return picture;
}

QByteArray greyPixels(const QImage &picture)
{
    QByteArray pixels;
    for (int row = 0; row < picture.height(); ++row) {
        for (int column = 0; column < picture.width(); ++column)
            pixels += static_cast<char>(qGray(picture.pixel(column, row)));
    }
    return pixels;
}

} // namespace

Stage Stage::building()
{
    return {makeBuilding(), {{0, 0.6, 1.2}, Quaternion::fromYaw(radians(-15))}};
}

StereoModel emulatedCamera(int width, int height)
{
    // Every mode shows the whole imager, so the pixels of some are not square.
    constexpr double focalOverWidth = 0.58;
    return {focalOverWidth * width, focalOverWidth * height * 2048 / 1088, (width - 1) / 2.0, (height - 1) / 2.0,
            nominalBaseline};
}

StereoFrame renderStereo(const Stage &stage, int width, int height)
{
    // Large images are drawn in blocks, so that none takes long.
    constexpr int mostRaysAcross = 512;
    const int block = (std::max(width, height) + mostRaysAcross - 1) / mostRaysAcross;
    const StereoModel model = emulatedCamera(width, height);
    const Transform leftCamera = stage.head * leftCameraPose();
    const Transform rightCamera = leftCamera * Transform{{model.baseline, 0, 0}};
    StereoFrame frame{width, height, model};
    for (int row = 0; row < height; row += block) {
        QByteArray left;
        QByteArray right;
        QByteArray disparity;
        for (int column = 0; column < width; column += block) {
            const Vec3 ray{(column - model.cx) / model.fx, (row - model.cy) / model.fy, 1};
            const Sighting seen = sight(stage.scene, leftCamera, ray);
            const double steps = seen.depth > 0 ? std::round(model.depthNumerator() / seen.depth) : 0;
            const int count = std::min(block, width - column);
            left.append(count, static_cast<char>(seen.shade));
            right.append(count, static_cast<char>(sight(stage.scene, rightCamera, ray).shade));
            for (int copy = 0; copy < count; ++copy)
                appendNumber(disparity, static_cast<quint16>(steps > 0xFFF ? 0 : steps));
        }
        const int rows = std::min(block, height - row);
        frame.left += left.repeated(rows);
        frame.right += right.repeated(rows);
        frame.disparity += disparity.repeated(rows);
    }
    return frame;
}

Result<StereoFrame> loadStereo(const QString &folder, const QMap<QString, QString> &options)
{
    const QDir directory(folder);
    const auto left = readPicture(directory, u"*left*.png"_s);
    const auto right = readPicture(directory, u"*right*.png"_s);
    const auto disparity = readPicture(directory, u"*disp*.png"_s);
    for (const auto *picture : {&left, &right, &disparity}) {
        if (!*picture)
            return failure(picture->error());
    }
    if (left->size() != right->size() || left->size() != disparity->size())
        return failure(Text::tr("The three images in %1 differ in size.").arg(folder));
    if (disparity->format() != QImage::Format_Grayscale16)
        return failure(Text::tr("The disparity image in %1 is not 16-bit grey.").arg(folder));

    StereoFrame frame{left->width(), left->height(), emulatedCamera(left->width(), left->height()),
                      greyPixels(*left), greyPixels(*right)};
    StereoModel &model = frame.model;
    // Middlebury's cameras have their centres apart, which a MultiSense cannot say: it goes into the disparity.
    double offset = 0;
    if (directory.exists(u"motorcycle_left.png"_s) && left->size() == QSize(741, 500)) {
        model = {994.978, 994.978, 311.193, 254.877, 0.193001};
        offset = 31.086;
    }
    const auto option = [&](const QString &name, double otherwise) {
        return options.contains(name) ? options[name].toDouble() : otherwise;
    };
    model.fx = model.fy = option(u"focal"_s, model.fx);
    model.baseline = option(u"baseline"_s, model.baseline);
    const int added = qRound(option(u"disparity-offset"_s, offset) * disparitySteps);
    for (int row = 0; row < frame.height; ++row) {
        const auto *values = reinterpret_cast<const quint16 *>(disparity->constScanLine(row));
        for (const quint16 value : std::span(values, frame.width))
            appendNumber(frame.disparity,
                         static_cast<quint16>(value == 0 ? 0 : std::clamp(value + added, 0, 0xFFFF)));
    }
    return frame;
}

} // namespace lidarscope::multisense
