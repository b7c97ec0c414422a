#include "protocols/devices/gmapping/datagrams.h"
#include "protocols/model/placement.h"
#include "tests/support/adapter_rig.h"
#include "tests/support/expectations.h"
#include "tests/support/gmapping_by_hand.h"
#include "tests/support/registry.h"
#include "tests/support/waiting.h"

namespace lidarscope::gmapping {

using namespace by_hand;
using namespace testing;

/// The adapter against servers that are made by hand, over real UDP.
class GmappingAdapterTest : public QObject
{
    Q_OBJECT

    static QByteArray hello() { return header("hello") + "?"; }
    static QByteArray synchronised(const QList<qint16> &centimetres, const QByteArray &odometry, qint32 time = 1)
    {
        return header("S", time) + header("L", time) + ranges(centimetres) + header("O", time) + odometry;
    }
    static bool isNear(const Vec3 &found, const Vec3 &expected) { return (found - expected).length() < 0.002; }

private slots:
    void subscribesWithEmptyDatagrams()
    {
        Server server(hello());
        AdapterRig rig(server.address());
        QCOMPARE(problem(rig.stream()), QString());
        QVERIFY(eventually([&] { return server.received.size() >= 4; }));
        QCOMPARE(problem(rig.disconnect()), QString());
        QCOMPARE(server.commands(), QList<QByteArray>());
        QCOMPARE(rig.packets.first().type, &keepAlivePacket);
        QCOMPARE(rig.packets[1].type, &unknownPacket);
    }

    void receivesEmptyDatagrams()
    {
        Server server(hello());
        AdapterRig rig(server.address());
        QCOMPARE(problem(rig.stream()), QString());
        const auto empties = [&] {
            return std::ranges::count_if(rig.packets, [](const Packet &packet) {
                return packet.direction == Direction::FromDevice && packet.bytes.isEmpty();
            });
        };
        server.send({});
        QVERIFY(eventually([&] { return empties() == 1; }));
        server.send({});
        server.send({});
        server.send(header("O") + pose(1));
        QVERIFY(eventually([&] { return !rig.poses.isEmpty(); }));
        QCOMPARE(empties(), 3);
    }

    void placesAScanAtItsPose()
    {
        Server server(synchronised({100, 8000, 300, 0, -5}, big<qint32>({1, 1000, 2000, 1571, 250, -100, 0, 0})));
        AdapterRig rig(server.address());
        QCOMPARE(problem(rig.stream()), QString());
        QCOMPARE(rig.scans.size(), 1);
        QVERIFY(isNear(rig.scans[0]->samples[0].position(), {0, -1, 0}));
        QCOMPARE(rig.clouds[0]->frame, ReferenceFrame::Sensor);
        const CloudPtr world = placeInWorld(rig.clouds[0], Placement::Automatic);
        QCOMPARE(world->points.size(), 2U);
        QVERIFY(isNear(world->origin + world->points[0].offset(), {2, 2, 0}));
        QVERIFY(isNear(world->origin + world->points[1].offset(), {1, 5, 0}));
        QCOMPARE(world->pieces.at(0).packet, rig.poses.at(0).packet);
        QCOMPARE(rig.status().reading(u"speed"_s), 0.25);
        QVERIFY(eventually([&] { return rig.status().reading(u"lost_packets"_s).has_value(); }));
        QCOMPARE(std::ranges::count_if(rig.status().readings, &Reading::headline), 3);
    }

    void takesTheFanFromAddressAndSettings()
    {
        Server server(synchronised({100, 200, 300}, pose(1)));
        AdapterRig rig(server.address(u"fan.step=30&fan.no-return=3"_s));
        QCOMPARE(problem(rig.stream()), QString());
        QCOMPARE(rig.scans[0]->samples[0].angle, static_cast<float>(radians(-30)));
        QVERIFY(!rig.scans[0]->samples[2].isReturn());

        QVERIFY(problem(rig.apply({{u"fan.step"_s, 90}})).contains(u"0 to 45"));
        QCOMPARE(problem(rig.apply({{u"fan.centre"_s, 10}, {u"fan.clockwise"_s, true}})), QString());
        server.send(synchronised({100, 200, 300}, pose(2)));
        QVERIFY(eventually([&] { return rig.scans.size() >= 2; }));
        QCOMPARE(rig.scans[1]->samples[0].angle, static_cast<float>(radians(40)));
    }

    void copesWithLossReorderingAndDuplicates()
    {
        Server server(hello());
        AdapterRig rig(server.address());
        QCOMPARE(problem(rig.stream()), QString());
        server.greeting.clear();
        for (const qint32 counter : {1, 2, 2, 4, 3, 7})
            server.send(synchronised({100, 100}, pose(counter, counter * 1000), counter));
        server.send(header("S") + header("L") + big<qint32>({0x7fffffff}) + header("O") + pose(8));
        server.send(synchronised({100, 100}, pose(9, 9000), 9));
        QVERIFY(eventually([&] { return rig.status().reading(u"lost_packets"_s) == 3; }));
        QList<double> trajectory;
        for (const Pose &each : std::as_const(rig.poses))
            trajectory += each.transform.position.x;
        QCOMPARE(trajectory, (QList<double>{1, 2, 4, 7, 9}));
        QList<double> mapped;
        for (const CloudPtr &cloud : std::as_const(rig.clouds))
            mapped += cloud->sensorPose->position.x;
        QCOMPARE(mapped, (QList<double>{1, 2, 4, 3, 7, 9}));
        QCOMPARE(rig.status().received.damagedPackets, 1U);
    }

    void reportsStallsWhileTheyLast()
    {
        Server server(header("O") + big<qint32>({1, 0, 0, 0, 0, 0, 0, 256}));
        AdapterRig rig(server.address());
        QCOMPARE(problem(rig.stream()), QString());
        QVERIFY(rig.findings().contains(u"right wheel"));
        QCOMPARE(rig.status().health, Health::Warning);
        server.greeting = header("O") + pose(2);
        QVERIFY(eventually([&] { return !rig.status().finding(u"stall"_s); }));
        QCOMPARE(rig.status().health, Health::Good);
    }

    void joinsTwoServers()
    {
        Server laser(hello());
        Server robot(hello());
        AdapterRig rig(laser.address(u"robot=%1"_s.arg(robot.port())));
        QCOMPARE(problem(rig.stream()), QString());
        robot.send(header("ranger") + ranges(QList<qint16>(16, 50)));
        robot.send(header("O", 100, 0) + pose(1, 1000));
        QVERIFY(eventually([&] { return rig.poses.size() == 1; }));
        laser.send(header("L", 100, 25'000) + ranges({100, 100}));
        QVERIFY(eventually([&] { return !rig.scans.isEmpty(); }));
        robot.send(header("O", 100, 100'000) + pose(2, 2000));
        QVERIFY(eventually([&] { return !rig.clouds.isEmpty(); }));
        QCOMPARE(rig.scans.size(), 1);
        QCOMPARE(rig.scans[0]->samples.size(), 2U);
        QCOMPARE(rig.status().channels.size(), 2);
    }

    void explainsWhatIsMissing_data()
    {
        QTest::addColumn<QByteArray>("message");
        QTest::addColumn<QString>("mention");
        QTest::newRow("laser alone") << header("L", 0) + ranges({100, 100}) << "no odometry";
        QTest::newRow("robot alone") << header("O", 0) + pose(1) << "no scans";
        QTest::newRow("neither") << hello() << "none is a scan or odometry";
    }

    void explainsWhatIsMissing()
    {
        QFETCH(QByteArray, message);
        QFETCH(QString, mention);
        Server server(message);
        AdapterRig rig(server.address());
        QCOMPARE(problem(rig.stream()), QString());
        QVERIFY2(eventually([&] { return rig.findings().contains(mention); }), qPrintable(rig.findings()));
        QVERIFY(std::ranges::none_of(rig.clouds, &CloudFrame::accumulates));
    }

    void namesTheServerThatIsSilent()
    {
        Server talking(hello());
        Server silent;
        AdapterRig noRobot(talking.address(u"robot=%1"_s.arg(silent.port())));
        QVERIFY(problem(noRobot.connect()).contains(u"robot server on port %1"_s.arg(silent.port())));
        AdapterRig noLaser(silent.address(u"robot=%1"_s.arg(talking.port())));
        QVERIFY(problem(noLaser.connect()).contains(u"robot server does answer"));
    }

    void saysThatNothingListens()
    {
        Server server;
        AdapterRig rig(server.address());
        server.close();
        EXPECT_MENTION(problem(rig.connect()), u"nothing listens");
    }

    void comesBackAfterSilence()
    {
        Server server(header("O", 0) + pose(500));
        AdapterRig rig(server.address());
        QCOMPARE(problem(rig.stream()), QString());
        server.greeting.clear();
        QVERIFY(eventually([&] { return rig.status().state == DeviceState::Unreachable; }));
        server.greeting = header("O", 0) + pose(490, 7000);
        QVERIFY(eventually([&] { return rig.status().state == DeviceState::Streaming; }));
        QCOMPARE(rig.poses.last().transform.position.x, 7);
    }
};

LIDARSCOPE_TEST(GmappingAdapterTest)

} // namespace lidarscope::gmapping

#include "gmapping_adapter_test.moc"
