#include "tests/support/samples/files.h"

#include "protocols/base/files.h"
#include "protocols/devices/kinds.h"
#include "protocols/files/captures/encoder.h"
#include "protocols/files/captures/traffic_reader.h"
#include "protocols/files/clouds/cloud_reader.h"
#include "protocols/files/clouds/cloud_writer.h"
#include "tests/support/captures.h"
#include "tests/support/scratch_folder.h"

#include <QStringEncoder>

namespace lidarscope::testing {
namespace {

QByteArray rowsOf(const CloudFrame &cloud, char separator)
{
    QByteArray rows;
    for (const CloudPoint &point : cloud.points) {
        for (const float value : {point.x, point.y, point.z})
            rows += QByteArray::number(value, 'f', 3) + separator;
        rows += QByteArray::number(point.intensity) + '\n';
    }
    return rows;
}

/// LZF with nothing but literal runs.
QByteArray storedAsLzf(const QByteArray &bytes)
{
    constexpr qsizetype longestRun = 32;
    QByteArray runs;
    for (qsizetype at = 0; at < bytes.size(); at += longestRun) {
        const QByteArray run = bytes.mid(at, longestRun);
        runs += static_cast<char>(run.size() - 1) + run;
    }
    QByteArray sizes;
    appendNumber(sizes, static_cast<quint32>(runs.size()));
    appendNumber(sizes, static_cast<quint32>(bytes.size()));
    return sizes + runs;
}

} // namespace

QByteArray writtenCloud(const CloudFrame &cloud, const QString &extension)
{
    const ScratchFolder folder;
    const QString path = folder.path(u"cloud."_s + extension);
    return CloudWriter::create(path)
        .and_then(
            [&](const auto &writer) { return writer->append(cloud).and_then([&] { return writer->finish(); }); })
        .and_then([&] { return readWholeFile(path, std::numeric_limits<qint64>::max()); })
        .value();
}

QByteArrayList foreignClouds(Dice &dice)
{
    const CloudFrame cloud = randomCloud(dice, 4);
    const QByteArray spaced = rowsOf(cloud, ' ');
    const QByteArray pcd = "VERSION 0.7\nFIELDS x y z rgb\nSIZE 4 4 4 4\nTYPE F F F U\nCOUNT 1 1 1 1\n"
                           "WIDTH 2\nHEIGHT 2\nPOINTS 4\nDATA ";
    const QByteArray vertices = " 1.0\nelement camera 1\nproperty uchar id\nelement vertex 4\nproperty float x\n"
                                "property float y\nproperty int z\nproperty float intensity\nelement face 0\n"
                                "property list uchar int vertex_indices\nend_header\n";
    QStringEncoder utf16(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom);
    return {spaced,
            "4\n" + spaced,
            "1.5 2 3 7 10 20 30\n4.5 5 6 8 40 50 60\n",
            "// Survey\nx (mm);y [cm];z_m;i\n" + rowsOf(cloud, ';').replace('.', ','),
            utf16.encode(QString::fromLatin1("X\tY\tZ\tIntensity\r\n" + rowsOf(cloud, '\t'))),
            pcd + "ascii\n" + spaced,
            pcd + "binary_compressed\n" + storedAsLzf(dice.sparseBytes(64)),
            "ply\nformat ascii" + vertices + "7\n" + spaced,
            "ply\nformat binary_big_endian" + vertices + dice.sparseBytes(65)};
}

Result<std::vector<CloudFrame>> readWholeCloud(const QString &path)
{
    const auto reader = openCloudFile(path);
    if (!reader)
        return failure(reader.error());
    std::vector<CloudFrame> clouds;
    while (!(*reader)->atEnd()) {
        auto batch = (*reader)->read();
        if (!batch)
            return failure(batch.error());
        std::ranges::move(batch->clouds, std::back_inserter(clouds));
    }
    return clouds;
}

QList<Traffic> trafficOn(const QList<Lane> &chosen, quint32 seed)
{
    std::multimap<qsizetype, Traffic> byTurn;
    for (const Lane &lane : chosen) {
        Dice dice(seed);
        qsizetype turn = 0;
        for (const QByteArray &packet : lane.makePackets(dice)) {
            ++turn;
            byTurn.emplace(turn, Traffic{Timestamp(turn * 100ms), packet, lane.direction, lane.channel});
        }
    }
    QList<Traffic> traffic;
    for (const auto &[turn, each] : byTurn)
        traffic += each;
    return traffic;
}

QByteArray recordingOf(const QString &kind, const QList<Traffic> &traffic)
{
    const DeviceKind found = findKind(kind).value();
    recording::Encoder encoder(recording::Preamble::of(Adapter(found, {{kind, Transport::Demo}}), found));
    for (const Traffic &each : traffic)
        encoder.add(
            {.time = each.time, .bytes = each.bytes, .direction = each.direction, .channel = each.channel});
    return encoder.take();
}

QByteArray captureOf(const Lane &lane, Dice &dice)
{
    const DeviceKind kind = findKind(lane.kind).value();
    const NetworkAccess &access = kind.network.first();
    const bool isWeb = masksPasswords(kind, lane.channel);
    QByteArrayList packets;
    quint16 id = 0;
    auto sequence = dice.any<quint32>();
    for (QByteArray bytes : lane.makePackets(dice)) {
        if (isWeb && lane.channel == kind.webChannels->webSocket)
            bytes = webSocketFrame(bytes);
        if (access.transport == Transport::Udp)
            packets += udpFragments(true, bytes, ++id);
        else
            packets += tcpSegment(true, sequence, bytes, isWeb ? access.defaultPort : 0x1234);
        sequence += static_cast<quint32>(bytes.size());
    }
    const QByteArray vlanTagged = QByteArray(12, '\2') + QByteArray::fromHex("8100 0001 0800");
    return dice.flip() ? pcapFile(packets) : pcapFile(packets, 1, vlanTagged, ByteOrder::Big);
}

Result<QList<Traffic>> readWholeCapture(const QString &path, const QString &kind)
{
    const auto opened = recording::openRecording({.kind = kind, .location = path}, deviceKinds());
    if (!opened)
        return failure(opened.error());
    std::deque<Traffic> traffic;
    while (!opened->reader->file().atEnd())
        opened->reader->read(traffic);
    return QList<Traffic>(traffic.begin(), traffic.end());
}

} // namespace lidarscope::testing
