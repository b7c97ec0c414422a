#include "protocols/devices/feima/record_framer.h"
#include "protocols/devices/kinds.h"
#include "tests/protocols/devices/feima/record_bytes.h"
#include "tests/support/adapter_rig.h"
#include "tests/support/dice.h"
#include "tests/support/expectations.h"
#include "tests/support/framing.h"
#include "tests/support/registry.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/waiting.h"

#include <QJsonArray>

namespace lidarscope::feima {

using namespace testing;

class FeimaStreamTest : public QObject
{
    Q_OBJECT

    static QList<Packet> packetsOf(Stream stream, const QByteArray &bytes, qsizetype pieceSize = 1 << 16)
    {
        RecordFramer framer(stream);
        return framesOf(framer, bytes, pieceSize);
    }

    static QByteArray twoColouredPoints() { return colouredPointBytes(1, 2, 3) + colouredPointBytes(-4, 5.5, 6); }
    static QByteArray twoPlainPoints() { return plainPointBytes(1, 2, 3) + plainPointBytes(-4, 5.5, 6); }

    static QByteArray withLength(QByteArray record, qsizetype offset, quint32 length)
    {
        putAt(record, offset, length);
        return record;
    }

    static void addRow(const char *name, Stream stream, const QByteArray &bytes, const char *expected)
    {
        QTest::newRow(name) << stream << bytes << QString::fromLatin1(expected);
    }

private slots:
    void framesAlikeAtEverySplit_data()
    {
        QTest::addColumn<Stream>("stream");
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("expected");
        const QByteArray frame = frameBytes(twoColouredPoints());
        addRow("v2", Stream::Version2, frame + frameBytes({}) + frame,
               "frame_v2@0+109 frame_v2@109+77 frame_v2@186+109");
        addRow("v2, delimiter in the points", Stream::Version2,
               frameBytes("#FEIMA#..........#FEIMA#.#FEIMA#") + frame, "frame_v2@0+109 frame_v2@109+109");
        addRow("v2, joined half-way", Stream::Version2, frame.mid(41) + frame,
               "skipped@0+68!Not a packet frame_v2@68+109");
        addRow("v2, noise between", Stream::Version2, frame + "\x01\xff garbage" + frame,
               "frame_v2@0+109 skipped@109+10!Not a packet frame_v2@119+109");
        addRow("v2, absurd length", Stream::Version2, withLength(frame, 66, 0xFFFFFFF0) + frame,
               "frame_v2@0+109!Too large frame_v2@109+109");
        addRow("v2, part of a point", Stream::Version2, withLength(frame, 66, 33) + frame,
               "frame_v2@0+109!Wrong length frame_v2@109+109");
        addRow("v2, length reaches into the next", Stream::Version2, withLength(frame, 66, 64) + frame,
               "frame_v2@0+109!Wrong length frame_v2@109+109");
        addRow("v2, delimiter cut", Stream::Version2, frame.chopped(3) + frame,
               "frame_v2@0+106!Wrong length frame_v2@106+109");
        addRow("v2, ends early", Stream::Version2, frame + frame.left(80),
               "frame_v2@0+109 frame_v2@109+80!Cut short");

        const QByteArray packed = cloudBytes(false, twoPlainPoints());
        const QByteArray aligned = cloudBytes(true, twoPlainPoints());
        addRow("packed clouds", Stream::Version1Cloud, packed + cloudBytes(false, {}) + packed,
               "cloud_v1@0+47 cloud_v1@47+23 cloud_v1@70+47");
        addRow("aligned clouds", Stream::Version1Cloud, aligned + cloudBytes(true, {}) + aligned,
               "cloud_v1_aligned@0+55 cloud_v1_aligned@55+31 cloud_v1_aligned@86+55");
        addRow("packed, first x reads as a length", Stream::Version1Cloud,
               cloudBytes(false, plainPointBytes(0, 0, 0)) + packed, "cloud_v1@0+35 cloud_v1@35+47");
        addRow("aligned, time reads as a length", Stream::Version1Cloud, cloudBytes(true, twoPlainPoints(), 0),
               "cloud_v1_aligned@0+55");
        addRow("clouds, delimiter in the points", Stream::Version1Cloud,
               cloudBytes(false, "#FEIMA#..........#FEIMA#") + packed, "cloud_v1@0+47 cloud_v1@47+47");
        addRow("clouds, absurd length", Stream::Version1Cloud, withLength(packed, 12, 0xFFFFFFF0) + packed,
               "cloud_v1@0+47!Too large cloud_v1@47+47");

        addRow("packed poses", Stream::Version1Pose, posesBytes(false, 1) + posesBytes(false, 3),
               "pose_v1@0+47 pose_v1@47+127");
        addRow("aligned poses", Stream::Version1Pose, posesBytes(true, 1) + posesBytes(true, 3),
               "pose_v1_aligned@0+55 pose_v1_aligned@55+151");
        addRow("240 bytes of either", Stream::Version1Pose, posesBytes(false, 6) + posesBytes(true, 5),
               "pose_v1@0+247 pose_v1_aligned@247+247");
        addRow("poses, joined half-way", Stream::Version1Pose, posesBytes(true, 1).mid(21) + posesBytes(true, 1),
               "skipped@0+34!Not a packet pose_v1_aligned@34+55");
    }

    void framesAlikeAtEverySplit()
    {
        QFETCH(Stream, stream);
        QFETCH(QByteArray, bytes);
        QFETCH(QString, expected);
        for (qsizetype size = bytes.size(); size > 0; --size)
            QCOMPARE(outline(packetsOf(stream, bytes, size)).join(u' '), expected);
        QVERIFY(std::ranges::all_of(packetsOf(stream, bytes), fieldsLieInside));
    }

    void readsVersion2()
    {
        const Packet packet = packetsOf(Stream::Version2, frameBytes(twoColouredPoints())).first();
        const Record record = readRecord(*packet.type, packet.bytes);
        QCOMPARE(record.poses.size(), 1U);
        QCOMPARE(record.poses[0].id, 11U);
        QCOMPARE(record.poses[0].time, 345600.5);
        QVERIFY(record.poses[0].transform().position == (Vec3{1.25, 4000000.125, -3.5}));
        QVERIFY(record.poses[0].orientation == (std::array{0.F, 0.F, 0.6F, 0.8F}));
        QCOMPARE(record.cloudTime, 345600.75);
        QCOMPARE(record.cloud->points.size(), 2U);
        const CloudPoint &point = record.cloud->points[1];
        QVERIFY(point.offset() == (Vec3{-4, 5.5, 6}));
        QCOMPARE(point.intensity, 200.F);
        QVERIFY(point.colour == (Rgb{10, 20, 30}));

        const QJsonObject fields = toJson(packet.fields(Wire::Detail::Samples));
        QCOMPARE(fields[u"version"].toInt(), 7);
        QCOMPARE(fields[u"cloud"][u"id"].toInt(), 12);
        QCOMPARE(fields[u"points"][1][u"blue"].toInt(), 30);
    }

    void readsVersion1()
    {
        for (const bool aligned : {false, true}) {
            const Packet cloud = packetsOf(Stream::Version1Cloud, cloudBytes(aligned, twoPlainPoints())).first();
            const Record points = readRecord(*cloud.type, cloud.bytes);
            QCOMPARE(points.cloudTime, 345600.75);
            QCOMPARE(points.cloud->points.size(), 2U);
            QVERIFY(points.cloud->points[1].offset() == (Vec3{-4, 5.5, 6}));
            QVERIFY(points.cloud->attributes == PointAttributes());

            const Packet poses = packetsOf(Stream::Version1Pose, posesBytes(aligned, 3)).first();
            const Record path = readRecord(*poses.type, poses.bytes);
            QCOMPARE(path.poses.size(), 3U);
            QCOMPARE(path.poses[2].id, 33U);
            QCOMPARE(path.poses[2].time, 345602.0);
            QVERIFY(path.poses[2].transform().position == (Vec3{2, 2, 3}));
            QVERIFY(path.poses[2].orientation == (std::array{0.F, 0.F, 0.6F, 0.8F}));
        }
    }

    void writesWhatTheTablesSay()
    {
        CloudFrame cloud{.attributes = {true, true}};
        cloud.add({1, 2, 3}, 200, {10, 20, 30});
        const QByteArray frame = frameRecord({11, 345600.5, {1.25, 4000000.125, -3.5}, {0, 0, 0.6F, 0.8F}}, cloud);
        const QByteArray expected = frameBytes(colouredPointBytes(1, 2, 3));
        QCOMPARE(frame.mid(2, 52), expected.mid(2, 52));
        QCOMPARE(frame.mid(66), expected.mid(66));
        for (const bool aligned : {false, true}) {
            const Packing packing = aligned ? Packing::Aligned : Packing::Packed;
            QCOMPARE(cloudRecord(21, 345600.75, cloud, packing),
                     cloudBytes(aligned, plainPointBytes(1, 2, 3)).replace('\xAA', '\0'));
            QCOMPARE(poseRecord({31, 345600, {0, 2, 3}, {0, 0, 0.6F, 0.8F}}, packing),
                     posesBytes(aligned, 1).replace('\xAA', '\0'));
        }
    }

    /// Work that grew with the square of these sizes would not end within the test's time.
    void findsItsFootingAfterMegabytesOfNoise()
    {
        constexpr qsizetype size = 2 << 20;
        const QByteArray random = Dice(1).bytes(size);
        const QByteArray falseHeader = withLength(frameBytes({}), 66, 1 << 20).left(70);
        const std::array<std::pair<Stream, QByteArray>, 3> records{
            {{Stream::Version2, frameBytes(twoColouredPoints())},
             {Stream::Version1Cloud, cloudBytes(true, twoPlainPoints())},
             {Stream::Version1Pose, posesBytes(false, 2)}}};
        for (const QByteArray &noise : {random, falseHeader.repeated(size / 70), QByteArray(size, '\0')}) {
            for (const auto &[stream, record] : records) {
                const QList<Packet> packets = packetsOf(stream, noise + "?#FEIMA#" + record, 1400);
                QVERIFY(packets.last().ok());
                QCOMPARE(packets.last().bytes, record);
                QCOMPARE(packets.last().offset, noise.size() + 8);
            }
        }
    }

    void opensARawDump()
    {
        const float nan = std::numeric_limits<float>::quiet_NaN();
        const QByteArray dump = frameBytes(twoColouredPoints() + colouredPointBytes(nan, 0, 0)) +
                                frameBytes(twoColouredPoints(), double{nan}) + frameBytes(twoColouredPoints(), 9);
        QCOMPARE(recogniseKind(dump).value_or(DeviceKind()).id, u"feima"_s);
        const ScratchFolder folder;
        const FileRig rig(folder.save(u"dump.bin"_s, dump), u"feima"_s);
        QCOMPARE(rig.error, QString());
        QCOMPARE(rig.packets[1].fault, Fault::Malformed);
        QCOMPARE(rig.clouds.size(), 2);
        QCOMPARE(rig.clouds[0]->points.size(), 2U);
        QCOMPARE(rig.clouds[1]->frame, ReferenceFrame::World);
        QCOMPARE(rig.clouds[1]->sensorPose->position.x, 9.0);
        QVERIFY(rig.clouds[1]->attributes.colour);
        QCOMPARE(rig.clouds[1]->pieces[0].packet, rig.packets[2].id);
    }
};

LIDARSCOPE_TEST(FeimaStreamTest)

} // namespace lidarscope::feima

#include "feima_stream_test.moc"
