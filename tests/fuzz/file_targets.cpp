// The first byte of an input chooses how the rest is opened.
#include "protocols/devices/kinds.h"
#include "protocols/files/captures/seek_index.h"
#include "protocols/files/logs/carmen.h"
#include "protocols/files/logs/kitti.h"
#include "tests/fuzz/targets.h"
#include "tests/support/samples/files.h"
#include "tests/support/samples/invariants.h"
#include "tests/support/scratch_folder.h"

namespace lidarscope::testing {
namespace {

enum class Opened : quint8 { AsCloud, AsPts, AsCarmen, AsKitti };

QByteArrayList cloudSeeds(Dice &dice)
{
    const auto to = [](Opened how) { return static_cast<char>(how); };
    QByteArrayList files = foreignClouds(dice);
    for (const QString &extension : {u"csv"_s, u"las"_s, u"pcd"_s, u"ply"_s})
        files += writtenCloud(randomCloud(dice, 4), extension);
    const QByteArray pose = "1 0 0 5 0 1 0 6 0 0 1 7\n";
    QByteArrayList inputs{to(Opened::AsPts) + "2\n1 2 3 4\n5 6 7 8\n1\n9 8 7 6\n"_ba,
                          to(Opened::AsCarmen) +
                              "ODOM 0 0 0 0.5 0.1 0 1 h 1\nFLASER 2 1.5 2.5 1 2 3 1 2 3 9 h 9\n"_ba,
                          to(Opened::AsKitti) + pose + "|0.1\n|Tr: " + pose + '|' + dice.sparseBytes(64)};
    for (const QByteArray &file : std::as_const(files))
        inputs += to(Opened::AsCloud) + file;
    return inputs;
}

QString flawInCarmenLog(const QString &path)
{
    for (const CarmenScan &scan : readCarmenLog(path).value_or(std::vector<CarmenScan>())) {
        if (!std::isfinite(std::reduce(scan.ranges.begin(), scan.ranges.end(), scan.x + scan.y + scan.heading)))
            return u"A scan is not finite"_s;
    }
    return {};
}

QString flawInKittiFolder(const ScratchFolder &folder, const QByteArrayList &files)
{
    qsizetype index = 0;
    for (const QString &name : {u"poses.txt"_s, u"times.txt"_s, u"calib.txt"_s, u"velodyne/0.bin"_s})
        folder.save(name, files.value(index++));
    return KittiSequence::open(folder.path())
        .and_then([](const KittiSequence &sequence) { return sequence.scan(0); })
        .map(flawInCloud)
        .value_or(QString());
}

QString flawInCloudFile(const QByteArray &input)
{
    const ScratchFolder folder;
    const auto how = static_cast<Opened>(input.isEmpty() ? 0 : byteAt(input, 0) % 4);
    if (how == Opened::AsKitti)
        return flawInKittiFolder(folder, input.mid(1).split('|'));
    const QString path = folder.save(how == Opened::AsPts ? u"cloud.pts"_s : u"cloud.txt"_s, input.mid(1));
    if (how == Opened::AsCarmen)
        return flawInCarmenLog(path);
    const auto clouds = readWholeCloud(path);
    if (!clouds)
        return flawInError(clouds.error());
    QString flaws;
    for (const CloudFrame &cloud : *clouds)
        flaws += flawInCloud(cloud);
    return flaws;
}

/// Nothing, for a kind that is to be detected, and then each kind's name.
QStringList protocolChoices()
{
    QStringList choices{QString()};
    for (const DeviceKind &kind : deviceKinds())
        choices += kind.id;
    return choices;
}

QByteArrayList captureSeeds(Dice &dice)
{
    constexpr qsizetype largestSeed = 8192;
    QByteArrayList inputs;
    for (const Lane &lane : lanes()) {
        const auto named = static_cast<char>(protocolChoices().indexOf(lane.kind));
        inputs += '\0' + recordingOf(lane.kind, trafficOn({lane}, dice.any<quint32>()).first(3)).left(largestSeed);
        if (lane.direction == Direction::FromDevice)
            inputs += (dice.flip() ? named : '\0') + captureOf(lane, dice).left(largestSeed);
    }
    return inputs;
}

QString flawInCapture(const QStringList &protocols, const QByteArray &input)
{
    const ScratchFolder folder;
    const Source source{.kind = protocols[input.isEmpty() ? 0 : byteAt(input, 0) % protocols.size()],
                        .location = folder.save(u"capture"_s, input.mid(1))};
    const auto opened = recording::openRecording(source, deviceKinds());
    if (!opened)
        return flawInError(opened.error());
    recording::TrafficReader &reader = *opened->reader;
    recording::SeekIndex index(*opened);
    while (!reader.file().atEnd())
        index.extend(reader);
    if (index.duration() < 0s)
        return u"The timeline runs backwards"_s;

    reader.seek(index.markBefore(index.duration() / 2).place);
    std::deque<Traffic> rest;
    while (!reader.file().atEnd())
        reader.read(rest);
    qsizetype size = 0;
    for (const Traffic &traffic : rest)
        size += traffic.bytes.size();
    return size > input.size() ? u"More traffic came out than the file holds"_s : QString();
}

} // namespace

QList<FuzzTarget> fileTargets()
{
    return {{u"capture"_s, captureSeeds, std::bind_front(flawInCapture, protocolChoices())},
            {u"cloud"_s, cloudSeeds, flawInCloudFile}};
}

} // namespace lidarscope::testing
