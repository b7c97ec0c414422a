#include "protocols/devices/gmapping/datagrams.h"
#include "protocols/devices/gmapping/fan.h"
#include "protocols/devices/gmapping/loss_counter.h"
#include "protocols/devices/gmapping/settings.h"
#include "protocols/devices/kinds.h"
#include "tests/support/framing.h"
#include "tests/support/gmapping_by_hand.h"
#include "tests/support/registry.h"

#include <QJsonArray>

#include <random>

namespace lidarscope::gmapping {

using namespace by_hand;

class GmappingCodecTest : public QObject
{
    Q_OBJECT

    static Packet frame(Framer &framer, const QByteArray &datagram)
    {
        return testing::framesOf(framer, {datagram}).value(0);
    }

    static Packet frame(const QByteArray &datagram, Direction direction = Direction::FromDevice)
    {
        DatagramFramer framer(direction);
        return frame(framer, datagram);
    }

private slots:
    // These two arrays are what the servers' library writes. EE is the spare element.
    void libraryRangesRoundTrip()
    {
        const QByteArray bytes = header("L") + QByteArray::fromHex("00 00 00 03 00 64 00 FA 1F FF EE EE");
        const Shape shape = shapeOf(bytes, Direction::FromDevice);
        QCOMPARE(shape.type, &laserPacket);
        const Laser laser = decodeMessage<Laser>(shape).value();
        QCOMPARE(laser.ranges.elements, (std::vector<qint16>{100, 250, 8191}));
        QCOMPARE(encode(laser, shape.variant), bytes);
        QCOMPARE(encode(laser, Variant()), bytes.chopped(2));
    }

    void libraryArgumentsRoundTrip()
    {
        const QByteArray bytes = header("C") + QByteArray::fromHex("00000002 000000C8 FFFFFF9C EEEEEEEE");
        const Shape shape = shapeOf(bytes, Direction::ToDevice);
        QCOMPARE(shape.type, &commandPacket);
        const Command command = decodeMessage<Command>(shape).value();
        QCOMPARE(command.arguments.elements, (std::vector<qint32>{200, -100}));
        QCOMPARE(encode(command, shape.variant), bytes);
        QCOMPARE(frame(bytes, Direction::ToDevice).summary(), u"C: [200, -100]");
    }

    void readsEveryVariant_data()
    {
        QTest::addColumn<bool>("stamped");
        QTest::addColumn<QByteArray>("spare");
        QTest::addColumn<QByteArray>("prefix");
        for (int bits = 0; bits < 8; ++bits)
            QTest::addRow("%d", bits) << ((bits & 1) == 0) << QByteArray((bits & 2) != 0 ? "\xee\xee" : "")
                                      << QByteArray((bits & 4) != 0 ? "<to><from>" : "");
    }

    void readsEveryVariant()
    {
        QFETCH(bool, stamped);
        QFETCH(QByteArray, spare);
        QFETCH(QByteArray, prefix);
        const auto head = [&](const QByteArray &id) { return stamped ? header(id, 7, 250'000) : name(id); };
        const QByteArray laser =
            head("a laser with a name of 32 bytes.") + ranges(QList<qint16>(181, 321)) + spare;
        const QByteArray odometry = head("odo") + big<qint32>({9, -1500, 2500, 1571, 200, -100, 0, 1});
        const QByteArray both = head("sync") + laser + odometry;
        QCOMPARE(frame(prefix + laser).type, &laserPacket);
        QCOMPARE(frame(prefix + odometry).type, &odometryPacket);

        const Packet packet = frame(prefix + both);
        QCOMPARE(packet.type, &synchronisedPacket);
        const Shape shape = shapeOf(packet.bytes, Direction::FromDevice);
        const Synchronised message = decodeMessage<Synchronised>(shape).value();
        QCOMPARE(message.laser.header.identifier, u"a laser with a name of 32 bytes.");
        QCOMPARE(message.laser.header.time(), stamped ? 7.25 : 0);
        QCOMPARE(message.laser.ranges.elements, std::vector<qint16>(181, 321));
        QCOMPARE(message.odometry.pose().position, (Vec3{-1.5, 2.5, 0}));
        QCOMPARE(message.odometry.pose().orientation.yaw(), 1.571);
        QCOMPARE(encode(message, shape.variant), both);

        const QJsonObject fields = toJson(packet.fields(Wire::Detail::Samples));
        QCOMPARE(fields[u"prefix"].toString().toLatin1(), prefix);
        QCOMPARE(fields[u"laser"][u"ranges"].toArray().size(), 181);
        QCOMPARE(fields[u"odometry"][u"speed"].toInt(), 200);
        QCOMPARE(fields[u"odometry"][u"jog"].toInt(), -100);
        QCOMPARE(fields[u"odometry"][u"stall_right"].toInt(), 1);
        QCOMPARE(packet.toJson()[u"fields"][u"odometry"][u"counter"].toInt(), 9);
    }

    void tellsShapesApart_data()
    {
        QTest::addColumn<QByteArray>("datagram");
        QTest::addColumn<QByteArray>("type");
        const auto row = [](const char *tag, const QByteArray &datagram, const QByteArray &type) {
            QTest::newRow(tag) << datagram << type;
        };
        row("counter 13", header("odo") + pose(13), "odometry");
        row("counter 14", header("odo") + pose(14), "odometry");
        row("no identifier", header("") + pose(1), "odometry");
        row("empty", {}, "keep_alive");
        row("other payload", header("bumper") + "12345", "unknown");
        row("sonar like a laser", header("RobotSonar") + ranges(QList<qint16>(16, 90)), "unknown");
        row("four gigabytes", header("L") + big<qint32>({0x7fffffff, 0, 0}), "unknown");
        row("count that wraps", header("L") + big<quint32>({0x80000002, 0}), "unknown");
        row("short", "hello", "skipped");
        row("binary", QByteArray(72, '\xfa'), "skipped");
        row("text", QByteArray("x,y,z\n").repeated(20), "skipped");
        row("prefix alone", "<a><b>", "skipped");
    }

    void tellsShapesApart()
    {
        QFETCH(QByteArray, datagram);
        const Packet packet = frame(datagram);
        QTEST(QByteArray(packet.type->name), "type");
        QCOMPARE(packet.ok(), packet.type != &skippedBytes);
    }

    void aKnownIdentifierInTheWrongShapeIsDamage()
    {
        DatagramFramer framer(Direction::FromDevice);
        const QByteArray whole = header("L") + ranges(QList<qint16>(180, 100));
        QVERIFY(frame(framer, whole).ok());
        for (const QByteArray &damaged : {whole.chopped(3), header("L") + big<qint32>({0x7fffffff, 0, 0})}) {
            const Packet packet = frame(framer, damaged);
            QCOMPARE(packet.type, &laserPacket);
            QCOMPARE(packet.fault, Fault::Length);
            QVERIFY(!decodeMessage<Laser>({.message = damaged}));
            QVERIFY(testing::fieldsLieInside(packet));
        }
        QVERIFY(frame(framer, whole).ok());
    }

    void whateverIsRecognisedDecodes()
    {
        const QByteArray whole = "<a><b>" + header("S") + header("L") + ranges({1, 2, 3}) + header("O") + pose(1);
        DatagramFramer framer(Direction::FromDevice);
        std::minstd_rand random;
        int recognised = 0;
        for (int trial = 0; trial < 20'000; ++trial) {
            QByteArray bytes = whole;
            bytes[static_cast<qsizetype>(random() % whole.size())] = static_cast<char>(random() % 64);
            bytes.truncate(trial % 2 == 0 ? whole.size() : static_cast<qsizetype>(random() % whole.size()));
            const Packet packet = frame(framer, bytes);
            QCOMPARE(packet.bytes, bytes);
            QVERIFY(testing::fieldsLieInside(packet));
            const Shape shape = shapeOf(bytes, Direction::FromDevice);
            QVERIFY(shape.type != &laserPacket || decodeMessage<Laser>(shape));
            QVERIFY(shape.type != &odometryPacket || decodeMessage<Odometry>(shape));
            QVERIFY(shape.type != &synchronisedPacket || decodeMessage<Synchronised>(shape));
            recognised += shape.type == &synchronisedPacket ? 1 : 0;
        }
        QVERIFY(recognised > 1000);
    }

    void claimsNoOtherFiles()
    {
        QVERIFY(!recogniseKind(QByteArray("1.0 2.0 3.0\n").repeated(50)));
        QCOMPARE(recogniseKind(header("L") + ranges(QList<qint16>(180, 100))).value().id, u"gmapping");
    }

    void infersTheFan_data()
    {
        QTest::addColumn<int>("beams");
        QTest::addColumn<double>("first");
        QTest::addColumn<double>("last");
        QTest::newRow("180") << 180 << -90.0 << 89.0;
        QTest::newRow("181") << 181 << -90.0 << 90.0;
        QTest::newRow("360") << 360 << -90.0 << 89.5;
        QTest::newRow("541") << 541 << -135.0 << 135.0;
        QTest::newRow("769") << 769 << -135.0 << 135.0;
    }

    void infersTheFan()
    {
        QFETCH(int, beams);
        QTEST(degrees(Fan().angleOf(0, beams)), "first");
        QTEST(degrees(Fan().angleOf(beams - 1, beams)), "last");
    }

    void countsLosses_data()
    {
        QTest::addColumn<QList<quint32>>("counters");
        QTest::addColumn<int>("lost");
        QTest::newRow("gaps") << QList<quint32>{5, 6, 9, 110} << 102;
        QTest::newRow("repeats") << QList<quint32>{1, 1, 2, 3, 2, 4} << 0;
        QTest::newRow("late") << QList<quint32>{1, 4, 2, 5} << 1;
        QTest::newRow("late twice") << QList<quint32>{1, 4, 2, 2} << 1;
        QTest::newRow("late before the first") << QList<quint32>{5, 4, 6} << 0;
        QTest::newRow("wrap") << QList<quint32>{0xfffffffe, 1} << 2;
        QTest::newRow("sign") << QList<quint32>{0x7fffffff, 0x80000000} << 0;
        QTest::newRow("restart") << QList<quint32>{5000, 0, 2} << 1;
        QTest::newRow("jump") << QList<quint32>{1, 0x80000001, 0x90000000} << 0;
    }

    void countsLosses()
    {
        QFETCH(QList<quint32>, counters);
        LossCounter losses;
        for (const quint32 counter : std::as_const(counters))
            losses.add(counter);
        QTEST(static_cast<int>(losses.lost()), "lost");
    }
};

LIDARSCOPE_TEST(GmappingCodecTest)

} // namespace lidarscope::gmapping

#include "gmapping_codec_test.moc"
