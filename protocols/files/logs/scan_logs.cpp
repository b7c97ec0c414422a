#include "protocols/files/logs/scan_logs.h"

#include "protocols/base/text_decoding.h"
#include "protocols/files/logs/carmen.h"
#include "protocols/files/logs/gzip.h"
#include "protocols/files/logs/kitti.h"
#include "protocols/model/placement.h"

#include <QDir>
#include <QRegularExpression>

namespace lidarscope {

namespace {

LoggedScan fromCarmen(const CarmenScan &logged)
{
    Scan2D fan;
    for (const float range : logged.ranges)
        fan.samples.push_back({.angle = static_cast<float>(
                                   logged.firstAngle + static_cast<double>(fan.samples.size()) * logged.angleStep),
                               .range = range > 0 && range < logged.noReturnFrom ? range : 0});
    CloudFrame cloud = *toCloud(fan);
    cloud.attributes = {};
    cloud.pieces.clear();
    cloud.pointOffsets.clear();
    cloud.sensorPose = {{logged.x, logged.y, 0}, Quaternion::fromYaw(logged.heading)};
    return {std::move(fan), std::move(cloud)};
}

QString folderOf(const QString &path)
{
    const QFileInfo info(path);
    return info.isFile() && info.fileName() == u"poses.txt" ? info.path() : path;
}

} // namespace

bool isCarmenLog(const QString &path)
{
    constexpr qint64 sampleSize = 64 << 10;
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly))
        return false;
    const QByteArray start = file.read(sampleSize);
    static const QRegularExpression line(uR"(^[ \t]*((FLASER|ROBOTLASER1|ODOM)[ \t]+-?\d|PARAM[ \t]+\w+[ \t]))"_s,
                                         QRegularExpression::MultilineOption |
                                             QRegularExpression::CaseInsensitiveOption);
    return decodeText(isGzip(start) ? gunzip(start, sampleSize).bytes : start).contains(line);
}

Result<ScanLog> openCarmenLog(const QString &path)
{
    return readCarmenLog(path).map([](std::vector<CarmenScan> scans) {
        ScanLog log{u"CARMEN"_s, {.scan = true, .cloud = true, .flatMap = true, .packets = false}};
        std::ranges::transform(scans, std::back_inserter(log.times), &CarmenScan::time);
        log.read = [all = std::move(scans)](std::size_t index) { return fromCarmen(all.at(index)); };
        return log;
    });
}

bool isKittiFolder(const QString &path)
{
    const QDir folder(folderOf(path));
    return !path.isEmpty() && folder.exists() && folder.exists(u"velodyne"_s);
}

Result<ScanLog> openKittiFolder(const QString &path)
{
    return KittiSequence::open(folderOf(path)).map([](const KittiSequence &sequence) {
        ScanLog log{u"KITTI"_s, {.cloud = true, .packets = false}};
        for (std::size_t index = 0; index < sequence.size(); ++index)
            log.times.push_back(sequence.loggedTime(index));
        log.read = [sequence](std::size_t index) {
            return sequence.scan(index).map([](CloudFrame cloud) { return LoggedScan{{}, std::move(cloud)}; });
        };
        return log;
    });
}

} // namespace lidarscope
