#include "protocols/files/logs/kitti.h"

#include "protocols/base/files.h"
#include "protocols/base/text_decoding.h"
#include "protocols/model/point_records.h"

#include <QDir>

namespace lidarscope {
namespace {

constexpr qint64 largestKittiFile = 64 << 20;
constexpr qsizetype kittiPointSize = 16;
constexpr qsizetype matrixEntries = 12;
constexpr double usualScanInterval = 0.1;

using NumberRow = std::vector<double>;

/// Any twelve numbers would make some pose, so a matrix in another order would be misread in silence.
bool startsWithRotation(const NumberRow &m)
{
    constexpr double rounding = 0.03;
    const Vec3 first{m[0], m[1], m[2]};
    const Vec3 second{m[4], m[5], m[6]};
    const Vec3 third{m[8], m[9], m[10]};
    return std::abs(first.length() - 1) < rounding && std::abs(second.length() - 1) < rounding &&
           std::abs(first.dot(second)) < rounding && (first.cross(second) - third).length() < rounding;
}

Result<NumberRow> numbersIn(QStringView line, qsizetype expected, const QString &where)
{
    constexpr qsizetype longestRow = 4096;
    if (line.size() > longestRow)
        return failure(Text::tr("%1 is longer than %2 characters.").arg(where, QString::number(longestRow)));
    NumberRow row;
    for (const QString &word : line.toString().simplified().split(u' ')) {
        bool isNumber = false;
        row.push_back(word.toDouble(&isNumber));
        if (!isNumber || !std::isfinite(row.back()))
            return failure(Text::tr("%1: \"%2\" is not a number.").arg(where, printable(word.left(40))), {},
                           Text::tr("Separate numbers with spaces, and write decimals with a point."));
        if (std::abs(row.back()) >= farthestCoordinate && expected == matrixEntries)
            return failure(Text::tr("%1: %2 is too large for a pose.").arg(where, word.left(40)));
    }
    if (std::ssize(row) != expected)
        return failure(Text::tr("%1 has %n number(s), not %2.", nullptr, static_cast<int>(row.size()))
                           .arg(where, QString::number(expected)));
    if (expected == matrixEntries && !startsWithRotation(row))
        return failure(Text::tr("%1 is not a pose: its first three columns are no rotation.").arg(where), {},
                       Text::tr("Write the 3 by 4 matrix row by row."));
    return row;
}

Result<std::vector<NumberRow>> readRowPerScan(const QString &path, qsizetype columns, qsizetype scans)
{
    const auto text = readTextFile(path, largestKittiFile);
    if (!text)
        return failure(text.error());
    std::vector<NumberRow> rows;
    int lineNumber = 0;
    qsizetype rowCount = 0;
    for (const QStringView line : text->tokenize(u'\n')) {
        ++lineNumber;
        if (line.trimmed().isEmpty() || line.trimmed().startsWith(u'#') || ++rowCount > scans)
            continue;
        auto row = numbersIn(line, columns, Text::tr("%1, line %2").arg(path, QString::number(lineNumber)));
        if (!row)
            return failure(row.error());
        rows.push_back(std::move(*row));
    }
    if (rowCount != scans)
        return failure(Text::tr("%1 has %n line(s), not %2.", nullptr, static_cast<int>(rowCount))
                           .arg(path, QString::number(scans)),
                       {}, Text::tr("It needs one line for each scan."));
    return rows;
}

Transform transformOf(const NumberRow &m)
{
    return {{m[3], m[7], m[11]}, Quaternion::fromMatrix({m[0], m[1], m[2], m[4], m[5], m[6], m[8], m[9], m[10]})};
}

/// KITTI's own poses are those of a camera, and the `Tr` line leads there from the lidar.
Result<Transform> readLidarToCamera(const QString &path)
{
    if (!QFile::exists(path))
        return Transform();
    const auto text = readTextFile(path, largestKittiFile);
    if (!text)
        return failure(text.error());
    for (const QStringView line : text->tokenize(u'\n')) {
        if (line.startsWith(u"Tr:"))
            return numbersIn(line.mid(3), matrixEntries, path).map(transformOf);
    }
    return Transform();
}

} // namespace

Result<KittiSequence> KittiSequence::open(const QString &folder)
{
    const QDir root(folder);
    const QDir scans(root.filePath(u"velodyne"_s));
    QStringList names = scans.entryList({u"*.bin"_s}, QDir::Files);
    if (names.isEmpty())
        return failure(
            Text::tr("%1 holds no scans in KITTI layout.").arg(folder), {},
            Text::tr("It needs poses.txt, and a folder named velodyne with a .bin file for each scan."));
    std::ranges::sort(names, {}, [](const QString &name) { return std::pair(name.size(), name); });

    const auto poses = readRowPerScan(root.filePath(u"poses.txt"_s), matrixEntries, names.size());
    if (!poses)
        return failure(poses.error());
    const auto toCamera = readLidarToCamera(root.filePath(u"calib.txt"_s));
    if (!toCamera)
        return failure(toCamera.error());
    const QString timesPath = root.filePath(u"times.txt"_s);
    const auto times =
        QFile::exists(timesPath) ? readRowPerScan(timesPath, 1, names.size()) : std::vector<NumberRow>();
    if (!times)
        return failure(times.error());

    KittiSequence sequence;
    for (qsizetype index = 0; index < names.size(); ++index) {
        const QFileInfo file(scans.filePath(names[index]));
        if (file.size() % kittiPointSize != 0)
            return failure(
                Text::tr("%1 is not a KITTI scan: its size is no multiple of 16 bytes.").arg(file.filePath()));
        sequence.m_scanPaths.append(file.filePath());
        sequence.m_poses.push_back(toCamera->inverse() * transformOf((*poses)[index]) * *toCamera);
        sequence.m_times.push_back(times->empty() ? static_cast<double>(index) * usualScanInterval
                                                  : (*times)[index][0]);
    }
    return sequence;
}

Result<CloudFrame> KittiSequence::scan(std::size_t index) const
{
    const auto bytes = readWholeFile(m_scanPaths[static_cast<qsizetype>(index)], largestKittiFile);
    if (!bytes)
        return failure(bytes.error());
    CloudFrame cloud{
        .attributes = {.intensity = true}, .frame = ReferenceFrame::Sensor, .sensorPose = m_poses[index]};
    const PointRecords records{
        .stride = kittiPointSize, .position = {{{0}, {4}, {8}}}, .intensity = ScalarSlot{12}};
    records.appendTo(cloud, *bytes);
    return cloud;
}

} // namespace lidarscope
