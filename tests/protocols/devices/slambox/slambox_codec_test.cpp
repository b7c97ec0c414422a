#include "protocols/devices/slambox/cloud_message.h"
#include "protocols/devices/slambox/framer.h"
#include "tests/support/adapter_rig.h"
#include "tests/support/expectations.h"
#include "tests/support/framing.h"
#include "tests/support/reference_data.h"
#include "tests/support/registry.h"
#include "tests/support/waiting.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>

#include <zlib.h>

namespace lidarscope::slambox {
namespace {

using namespace testing;

QList<Packet> framed(const QByteArray &bytes, qsizetype pieceSize = 4096)
{
    SlamboxFramer framer(Direction::FromDevice);
    return framesOf(framer, bytes, pieceSize);
}

QJsonObject referenceJson(const QString &stem)
{
    return QJsonDocument::fromJson(referenceFile(u"slambox/%1.json"_s.arg(stem))).object();
}

qint64 pointCrc(const Packet &packet)
{
    QByteArray buffer;
    const auto body = readCloud(payloadOf(packet.bytes), buffer);
    return body ? static_cast<qint64>(crc32_z(0, unsignedData(body->data), body->data.size())) : -1;
}

/// The fields of a packet, in the shapes of the reference files.
QJsonObject valuesOf(const Packet &packet)
{
    QJsonObject values = toJson(packet.fields(Wire::Detail::Header));
    for (const QString &key : u"position orientation twist_linear twist_angular"_s.split(u' ')) {
        const QJsonObject vector = values[key].toObject();
        QJsonArray list{vector[u"x"], vector[u"y"], vector[u"z"]};
        if (key == u"orientation")
            values[u"orientation_xyzw"] = list + vector[u"w"];
        values[key] = list;
    }
    values[u"requested_mode"] = QString::number(values[u"requested_mode"].toInt(), 16).rightJustified(4, u'0');
    values[u"data_crc32"] = pointCrc(packet);
    return values;
}

/// A cloud body written out from the protocol's table: two points of x, y and z in "map".
QByteArray handMadeBody()
{
    return QByteArray::fromHex("00000001 00000002 036d6170 00000001 00000002 03"
                               "0178 00000000 07 00000001 0179 00000004 07 00000001 017a 00000008 07 00000001"
                               "00 0000000c 00000018 00000018"
                               "0000803f 00000040 00004040 0000c07f 00000000 00000000 01");
}

} // namespace

class SlamboxCodecTest : public QObject
{
    Q_OBJECT

private slots:
    void decodesTheVendorsFrames_data()
    {
        SKIP_WITHOUT_REFERENCE_DATA();
        QTest::addColumn<QString>("stem");
        for (const QFileInfo &file : QDir(referencePath(u"slambox"_s)).entryInfoList({u"*.bin"_s})) {
            if (!referenceJson(file.baseName()).contains(u"messages"))
                QTest::newRow(qPrintable(file.baseName())) << file.baseName();
        }
    }

    void decodesTheVendorsFrames()
    {
        QFETCH(QString, stem);
        const QByteArray bytes = referenceFile(u"slambox/%1.bin"_s.arg(stem));
        const QJsonObject json = referenceJson(stem);
        const QList<Packet> packets = framed(bytes, bytes.size());
        for (const qsizetype pieceSize : {1, 7, 37, 4096})
            QCOMPARE(outline(framed(bytes, pieceSize)), outline(packets));
        QCOMPARE(std::ranges::any_of(packets, &Packet::ok), json[u"valid_frame"].toBool());
        QVERIFY(std::ranges::all_of(packets, fieldsLieInside));
        if (!json[u"valid_frame"].toBool())
            return;
        QCOMPARE(packets.size(), 1);
        QCOMPARE(QString::fromLatin1(packets[0].type->name), json[u"type"].toString());
        const QJsonObject values = valuesOf(packets[0]);
        const QJsonObject expected = json[u"expected"].toObject();
        for (const QString &key : expected.keys())
            QCOMPARE(values[key], expected[key]);
        if (!json.contains(u"points"))
            return;

        const QJsonArray rows = json[u"points"].toArray();
        const QJsonArray fields = expected[u"fields"].toArray();
        const QJsonArray dissected = toJson(packets[0].fields(Wire::Detail::Samples))[u"points"].toArray();
        QByteArray buffer;
        CloudFrame cloud;
        appendPoints(readCloud(payloadOf(bytes), buffer).value(), cloud);
        QCOMPARE(std::ssize(cloud.points), rows.size());
        for (qsizetype index = 0; index < rows.size(); ++index) {
            const QJsonValue row = rows[index];
            const Vec3 position{row[0].toDouble(), row[1].toDouble(), row[2].toDouble()};
            QVERIFY((cloud.origin + cloud.points[index].offset() - position).length() < 1e-6);
            for (qsizetype column = 0; column < fields.size(); ++column) {
                const QString name = fields[column][u"name"].toString();
                QCOMPARE(dissected[index][name], row[column]);
                QVERIFY(name != u"intensity" || cloud.points[index].intensity == row[column].toDouble());
            }
        }
    }

    void decodesTheLongStream()
    {
        SKIP_WITHOUT_REFERENCE_DATA();
        const QJsonObject json = referenceJson(u"stream_5mb"_s);
        const QJsonArray messages = json[u"messages"].toArray();
        const QByteArray bytes = referenceFile(u"slambox/stream_5mb.bin"_s);
        for (const qsizetype pieceSize : {1, 7, 37, 4096, 1 << 23}) {
            const QList<Packet> packets = framed(bytes, pieceSize);
            QCOMPARE(packets.size(), messages.size());
            for (qsizetype index = 0; index < packets.size(); ++index) {
                QCOMPARE(packets[index].offset, messages[index][u"offset"].toInteger());
                QCOMPARE(pointCrc(packets[index]), messages[index][u"data_crc32"].toInteger(-1));
            }
        }

        const FileRig rig(referencePath(u"slambox/stream_5mb.bin"_s), u"slambox"_s);
        QCOMPARE(rig.error, QString());
        QCOMPARE(rig.poses.size(), json[u"odometry"].toInteger());
        QCOMPARE(rig.clouds.size(), rig.poses.size());
        double sumOfX = 0;
        qint64 points = 0;
        for (qsizetype index = 0; index < rig.poses.size(); ++index) {
            sumOfX += rig.poses[index].transform.position.x;
            points += std::ssize(rig.clouds[index]->points);
        }
        QCOMPARE(sumOfX, json[u"sum_position_x"].toDouble());
        QCOMPARE(points, json[u"points"].toInteger());
        QCOMPARE(rig.status().received.bytes, static_cast<quint64>(bytes.size()));
    }

    void joinsThePiecesOfAScan()
    {
        SKIP_WITHOUT_REFERENCE_DATA();
        const FileRig rig(referencePath(u"slambox/seq_split_scan.bin"_s), u"slambox"_s);
        QCOMPARE(rig.error, QString());
        const QJsonArray messages = referenceJson(u"seq_split_scan"_s)[u"messages"].toArray();
        QCOMPARE(rig.packets.size(), messages.size());
        for (qsizetype index = 0; index < messages.size(); ++index)
            QCOMPARE(pointCrc(rig.packets[index]), messages[index][u"data_crc32"].toInteger());
        QCOMPARE(rig.clouds.size(), 2);
        QCOMPARE(rig.clouds[0]->points.size(), 150U);
        QCOMPARE(rig.clouds[0]->pieces[2].firstPoint, 100U);
        QCOMPARE(rig.clouds[0]->pieces[2].packet, rig.packets[2].id);
        QCOMPARE(rig.clouds[1]->points.size(), 50U);
    }

    void sendsTheDocumentedFrames()
    {
        QCOMPARE(frame(Mode::Ping).toHex(), "fa5aa0010000a183");
        QCOMPARE(frame(Mode::RequestMavlink).toHex(), "fa5a100100001143");
        QCOMPARE(frame(Mode::RequestSerial).toHex(), "fa5a100200001246");
        QCOMPARE(frame(Mode::RequestEthernet).toHex(), "fa5a100300001349");
        QCOMPARE(frame(Mode::RequestLidar).toHex(), "fa5a101000002070");
        QCOMPARE(frame(Mode::RestartLio).toHex(), "fa5a3001000031c3");
        QCOMPARE(frame(Mode::SavePcd, encode(SavePcd{true, false})).toHex(), "fa5a3002000201003532");
        QCOMPARE(frame(Mode::Ack, encode(Ack{Mode::Ping})).toHex(), "fa5aa0000003a00100444e");
        QCOMPARE(configFrame(Verb::Set, Section::Mavlink, {true, 57600}).toHex(), "fa5a20010005010000e100080d");
        QCOMPARE(configFrame(Verb::Set, Section::Serial, {true, 1500000}).toHex(), "fa5a20020005010016e36081bb");
        QCOMPARE(configFrame(Verb::Set, Section::Ethernet, {true, 21580}).toHex(), "fa5a20030005010000544cc94f");
        QCOMPARE(configFrame(Verb::Set, Section::Lidar, {false, 1}).toHex(), "fa5a201000010132e3");
    }

    void damageCostsOnlyItsFrame_data()
    {
        QTest::addColumn<QByteArray>("damaged");
        QTest::addColumn<QString>("shown");
        const auto row = [](const char *name, const char *hex, const char *shown) {
            QTest::newRow(name) << QByteArray::fromHex(hex) << shown;
        };
        row("noise", "00fa01fafa", "skipped@8+5!Not a packet");
        row("checksum", "fa5a1110000105279d", "response_lidar@8+9!Wrong checksum");
        row("cut", "fa5a1102000501", "response_serial@8+7!Cut short");
        row("cut cloud", "fa5a0102ff000000", "pointcloud@8+8!Cut short");
        row("damaged length", "fa5a1110ff0105279c", "response_lidar@8+9!Wrong length");
        row("valid, but too long", "fa5aa001000100a226", "ping@8+9!Wrong length");
        row("unknown mode", "fa5a400100004103", "unknown@8+8");
    }

    void damageCostsOnlyItsFrame()
    {
        QFETCH(QByteArray, damaged);
        QFETCH(QString, shown);
        const QByteArray ping = frame(Mode::Ping);
        for (const qsizetype pieceSize : {1, 7, 4096}) {
            const QList<Packet> packets = framed(ping + damaged + ping, pieceSize);
            QCOMPARE(outline(packets).join(u' '), u"ping@0+8 %1 ping@%2+8"_s.arg(shown).arg(8 + damaged.size()));
            QVERIFY(std::ranges::all_of(packets, fieldsLieInside));
        }
    }

    void checksClouds_data()
    {
        QTest::addColumn<QByteArray>("payload");
        QTest::addColumn<Fault>("fault");
        const auto raw = [](qsizetype at, char value) {
            return '\0' + handMadeBody().replace(at, 1, {&value, 1});
        };
        const auto zlib = [] { return '\1' + qCompress(handMadeBody()); };
        QTest::newRow("raw") << '\0' + handMadeBody() << Fault::None;
        QTest::newRow("zlib") << zlib() << Fault::None;
        QTest::newRow("no payload") << QByteArray() << Fault::Length;
        QTest::newRow("trailing byte") << '\0' + handMadeBody() + '\0' << Fault::Length;
        QTest::newRow("width") << raw(16, 0x7f) << Fault::Length;
        QTest::newRow("field count") << raw(20, 0x7f) << Fault::Length;
        QTest::newRow("no x") << raw(22, 'q') << Fault::Malformed;
        QTest::newRow("field outside the point") << raw(26, 9) << Fault::Malformed;
        QTest::newRow("datatype") << raw(27, 9) << Fault::Malformed;
        QTest::newRow("point size 0") << raw(58, 0) << Fault::Malformed;
        QTest::newRow("data length") << raw(63, 0x7f) << Fault::Length;
        QTest::newRow("past the limit") << zlib().replace(1, 1, "\x01") << Fault::TooLarge;
        QTest::newRow("inflates to more") << zlib().replace(4, 1, "\x10") << Fault::Compression;
        QTest::newRow("inflates to less") << zlib().replace(3, 1, "\x01") << Fault::Compression;
        QTest::newRow("bad zlib") << zlib().replace(12, 2, "??") << Fault::Compression;
    }

    void checksClouds()
    {
        QFETCH(QByteArray, payload);
        QByteArray buffer;
        const auto body = readCloud(payload, buffer);
        QTEST(body ? Fault::None : body.error(), "fault");
        Packet packet = framed(frame(Mode::PointCloud, payload)).first();
        for (; !packet.bytes.isEmpty(); packet.bytes.chop(1))
            QVERIFY(fieldsLieInside(packet) && !packet.summary().contains(u'%'));
        if (!body)
            return;
        CloudFrame cloud;
        appendPoints(*body, cloud);
        QCOMPARE(cloud.points.size(), 1U);
        QCOMPARE(cloud.points[0].offset(), Vec3({1, 2, 3}));
        QCOMPARE(body->referenceFrame(), ReferenceFrame::World);
    }

    /// Summing each claimed frame anew would take 90 billion steps, not a few million.
    void falseHeadersCostOnePass()
    {
        const QByteArray cloud = frame(Mode::PointCloud, '\0' + handMadeBody());
        const QByteArray headers = QByteArray::fromHex("fa5a0102fff1").repeated(700'000);
        for (const qsizetype pieceSize : {7, 1 << 16}) {
            const QList<Packet> packets = framed(headers + cloud + headers.first(100'000), pieceSize);
            QCOMPARE(std::ranges::count_if(packets, &Packet::ok), 1);
            QCOMPARE(std::ranges::find_if(packets, &Packet::ok)->bytes, cloud);
            QCOMPARE(packets.last().offset + packets.last().bytes.size(), headers.size() + cloud.size() + 100'000);
        }
    }
};

LIDARSCOPE_TEST(SlamboxCodecTest)

} // namespace lidarscope::slambox

#include "slambox_codec_test.moc"
