#include "protocols/devices/multisense/unit_text.h"

namespace lidarscope::multisense {
namespace {

QString numbersText(std::span<const float> numbers, std::size_t columns)
{
    QString text;
    for (std::size_t index = 0; index < numbers.size(); ++index)
        text += (index % columns == 0 ? u"\n  "_s : u" "_s) + QString::number(numbers[index]);
    return text;
}

QString cameraText(const QString &name, const CameraCalibration::Camera &camera)
{
    return Text::tr("%1, intrinsics:%2\n%1, distortion:%3\n%1, rectification:%4\n%1, projection:%5")
        .arg(name, numbersText(camera.intrinsics, 3), numbersText(camera.distortion, 8),
             numbersText(camera.rectification, 3), numbersText(camera.projection, 4));
}

} // namespace

QString calibrationText(const Unit &unit)
{
    QStringList parts;
    if (const auto &camera = unit.camera) {
        parts += Text::tr("Rectified images of %1: fx %2, fy %3, cx %4, cy %5 px")
                     .arg(camera->summary())
                     .arg(camera->fx)
                     .arg(camera->fy)
                     .arg(camera->cx)
                     .arg(camera->cy);
        parts += Text::tr("Translation: %1, %2, %3 m").arg(camera->tx).arg(camera->ty).arg(camera->tz);
        parts += Text::tr("Roll, pitch and yaw: %1, %2, %3").arg(camera->roll).arg(camera->pitch).arg(camera->yaw);
    }
    if (const auto &both = unit.cameraCalibration)
        parts << cameraText(Text::tr("Left camera"), both->left)
              << cameraText(Text::tr("Right camera"), both->right);
    if (const auto &lidar = unit.lidarCalibration)
        parts += Text::tr("Laser to spindle:%1\nSpindle to camera:%2")
                     .arg(numbersText(lidar->laserToSpindle, 4), numbersText(lidar->spindleToCamera, 4));
    return parts.join(u'\n');
}

QString historyText(const FrameHistory &history)
{
    QStringList numbers;
    for (const qint32 frame : history.frames)
        numbers += QString::number(frame);
    return Text::tr("Latest frames: %1").arg(numbers.join(u", "_s));
}

} // namespace lidarscope::multisense
