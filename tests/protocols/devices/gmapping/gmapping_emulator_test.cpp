#include "protocols/devices/gmapping/datagrams.h"
#include "protocols/devices/gmapping/emulator.h"
#include "protocols/devices/kinds.h"
#include "protocols/model/placement.h"
#include "tests/support/adapter_rig.h"
#include "tests/support/expectations.h"
#include "tests/support/gmapping_by_hand.h"
#include "tests/support/reference_data.h"
#include "tests/support/registry.h"
#include "tests/support/waiting.h"

namespace lidarscope::gmapping {

using namespace by_hand;
using namespace testing;

class GmappingEmulatorTest : public QObject
{
    Q_OBJECT

    static EmulatorSetup setupWith(const QString &options, const QStringList &faults = {})
    {
        EmulatorSetup setup{{{u"pace"_s, u"100"_s}}, faults};
        for (const QString &pair : options.split(u'&', Qt::SkipEmptyParts))
            setup.options.insert(pair.section(u'=', 0, 0), pair.section(u'=', 1));
        return setup;
    }

    static ServedEmulator serve(const EmulatorSetup &setup) { return {u"gmapping"_s, Transport::Udp, setup}; }

    /// With no socket, and so no thread that reads ahead of the adapter.
    struct InProcess
    {
        explicit InProcess(const EmulatorSetup &setup)
            : emulator(findKind(u"gmapping"_s)->makeEmulator(setup).value()),
              rig({.kind = u"gmapping"_s, .transport = Transport::Demo, .options = setup.options},
                  emulator->serveInProcess().value())
        {}

        std::unique_ptr<Emulator> emulator;
        AdapterRig rig;
    };

    static std::vector<Vec3> mapOf(const QList<CloudPtr> &clouds)
    {
        std::vector<Vec3> map;
        for (const CloudPtr &cloud : clouds) {
            const CloudPtr placed = placeInWorld(cloud, Placement::Automatic);
            for (const CloudPoint &point : placed->points)
                map.push_back(placed->origin + point.offset());
        }
        return map;
    }

    /// The same walls cover fewer squares of 10 cm the sharper they are drawn.
    static qsizetype squaresCovered(const std::vector<Vec3> &map)
    {
        QSet<std::pair<long, long>> squares;
        for (const Vec3 &point : map)
            squares.insert({std::lround(point.x * 10), std::lround(point.y * 10)});
        return squares.size();
    }

    /// The most points within one straight strip that is 10 cm wide.
    static int fullestStrip(const std::vector<Vec3> &map)
    {
        int fullest = 0;
        for (int step = 0; step < 360; ++step) {
            const Vec3 across{std::cos(radians(step * 0.5)), std::sin(radians(step * 0.5)), 0};
            std::vector<int> strips(4000);
            for (const Vec3 &point : map)
                fullest = std::max(fullest, ++strips.at(static_cast<std::size_t>(point.dot(across) * 10 + 2000)));
        }
        return fullest;
    }

    static std::vector<Vec3> replayIntel(const QString &log, const QString &options = {})
    {
        constexpr qsizetype scans = 910;
        EmulatorSetup setup = setupWith(u"pace=500&"_s + options);
        setup.dataPath = referencePath(u"carmen/"_s + log);
        const ServedEmulator served = serve(setup);
        AdapterRig rig(served.address());
        if (!rig.stream() || !eventually([&] { return rig.clouds.size() >= scans; }))
            return {};
        return mapOf(rig.clouds.first(scans));
    }

private slots:
    void drawsTheBuilding_data()
    {
        QTest::addColumn<QString>("options");
        QTest::addColumn<QString>("layout");
        QTest::newRow("plain") << "" << "as documented";
        QTest::newRow("spare") << "spare=true&sonar=true" << "spare element";
        QTest::newRow("all") << "spare=true&timestamps=false&prefix=true"
                             << "no timestamps, spare element, text prefix";
        QTest::newRow("two ports") << "separate=true&sonar=true" << "as documented";
    }

    void drawsTheBuilding()
    {
        QFETCH(QString, options);
        const ServedEmulator served = serve(setupWith(options));
        AdapterRig rig(served.address());
        QCOMPARE(problem(rig.stream()), QString());
        QVERIFY(eventually([&] { return rig.clouds.size() >= 60; }));
        QTEST(rig.status().detail(u"layout"_s), "layout");
        QCOMPARE(rig.status().received.damagedPackets, 0U);
        QCOMPARE(std::ranges::count(rig.packets, &unknownPacket, &Packet::type) > 0, options.contains(u"sonar"));
        QVERIFY(rig.poses.last().transform.position.x > 3);

        // The inner face of the south wall is at y = -3.9, and nothing else is near it for x below 4.
        std::vector<Vec3> wall = mapOf(rig.clouds.first(60));
        std::erase_if(wall, [](const Vec3 &point) { return point.y > -3.5 || point.x < 0 || point.x > 4; });
        const auto sharp = std::ranges::count_if(wall, [](const Vec3 &at) { return std::abs(at.y + 3.9) < 0.03; });
        QVERIFY(wall.size() > 500);
        QVERIFY(static_cast<double>(sharp) > 0.95 * static_cast<double>(wall.size()));
    }

    void servesInProcess()
    {
        for (const QString &options : {QString(), u"robot=1"_s}) {
            InProcess served(setupWith(options));
            AdapterRig &rig = served.rig;
            QCOMPARE(problem(rig.stream()), QString());
            QVERIFY(eventually([&] { return rig.clouds.size() > 5 && rig.clouds.last()->sensorPose; }));
            QCOMPARE(std::ranges::count(rig.packets, 1, &Packet::channel) > 0, !options.isEmpty());
        }
    }

    void showsItsFaults_data()
    {
        QTest::addColumn<QString>("fault");
        QTest::addColumn<int>("lost");
        QTest::addColumn<int>("poses");
        QTest::newRow("drop") << "drop" << 3 << 32;
        QTest::newRow("cut") << "cut" << 3 << 32;
        QTest::newRow("reorder") << "reorder" << 0 << 32;
        QTest::newRow("duplicate") << "duplicate" << 0 << 35;
    }

    void showsItsFaults()
    {
        QFETCH(QString, fault);
        InProcess served(setupWith({}, {fault}));
        AdapterRig &rig = served.rig;
        Faults &faults = dynamic_cast<GmappingEmulator &>(*served.emulator).faults();
        // Counted up to the message whose counter is 35.
        QObject::connect(rig.adapter.get(), &Adapter::packetSeen, [&](const Packet &packet) {
            if (packet.summary().contains(u"#35 "))
                faults.add(u"silent"_s);
        });
        QCOMPARE(problem(rig.stream()), QString());
        QVERIFY(eventually([&] { return faults.has("silent"_L1); }));
        QCOMPARE(problem(rig.disconnect()), QString());
        QTEST(static_cast<int>(rig.status().reading(u"lost_packets"_s).value()), "lost");
        QFETCH(int, poses);
        // The next cycle may have left before the last one was read.
        QVERIFY(rig.poses.size() == poses || rig.poses.size() == poses + 1);
        const auto seen = std::ranges::count(rig.packets, &synchronisedPacket, &Packet::type);
        QCOMPARE(seen > rig.poses.size(), fault != u"drop");
    }

    void servesSeveralAndExpiresTheSilent()
    {
        const ServedEmulator served = serve(setupWith(u"expiry=2000"_s));
        const auto &emulator = served.as<GmappingEmulator>();
        AdapterRig rig(served.address());
        QCOMPARE(problem(rig.stream()), QString());
        QUdpSocket other;
        other.writeDatagram(QByteArray(), QHostAddress::LocalHost, served.source.port);
        QVERIFY(eventually([&] { return other.hasPendingDatagrams(); }));
        QCOMPARE(other.receiveDatagram().data().size(), 156 + 2 * 361);
        QCOMPARE(emulator.subscriberCount(), 2);

        QVERIFY(eventually([&] { return emulator.subscriberCount() == 1; }));
        while (other.hasPendingDatagrams())
            other.receiveDatagram();
        const qsizetype before = rig.scans.size();
        QVERIFY(eventually([&] { return rig.scans.size() > before + 20; }));
        QVERIFY(!other.hasPendingDatagrams());
    }

    void obeysAndStallsAtAWall()
    {
        const ServedEmulator served = serve(setupWith(u"pace=500"_s));
        AdapterRig rig(served.address());
        QUdpSocket driver;
        const auto command = [&](qint32 speed, qint32 jog) {
            driver.writeDatagram(header("C") + big<qint32>({2, speed, jog}), QHostAddress::LocalHost,
                                 served.source.port);
        };
        command(0, 0);
        QCOMPARE(problem(rig.stream()), QString());
        command(1'000'000, 0);
        QVERIFY(eventually([&] { return rig.findings().contains(u"Both wheels"); }));
        const Transform stalled = rig.poses.last().transform;
        QVERIFY(stalled.position.length() > 2);
        QVERIFY(stalled.position.x < 23.7 && stalled.position.y > -3.7 && stalled.position.y < 4.7);
        const qsizetype before = rig.poses.size();
        QVERIFY(eventually([&] { return rig.poses.size() > before + 20; }));
        QCOMPARE(rig.poses.last().transform.position, stalled.position);

        command(-100, 0);
        QVERIFY(eventually([&] { return rig.status().reading(u"speed"_s) == -0.1; }));
        QVERIFY(!rig.status().finding(u"stall"_s));
        command(0, 500);
        QVERIFY(eventually([&] { return rig.status().reading(u"turn_rate"_s) == degrees(0.5); }));
    }

    void drawsTheIntelLabWithSharpWalls()
    {
        SKIP_WITHOUT_REFERENCE_DATA();
        const auto corrected = replayIntel(u"intel-corrected.log"_s);
        const auto drifting = replayIntel(u"intel-raw-keyscans.log"_s);
        // All beams but the 4172 of 80 m or more.
        QCOMPARE(corrected.size(), 910U * 180 - 4172);
        QCOMPARE(drifting.size(), corrected.size());
        const qsizetype sharp = squaresCovered(corrected);
        const int straight = fullestStrip(corrected);
        // The figures of docs/devices/gmapping.md.
        qInfo() << "squares" << sharp << squaresCovered(drifting) << "strip" << straight << fullestStrip(drifting);
        QVERIFY(sharp * 3 < squaresCovered(drifting));
        QVERIFY(straight > 3 * fullestStrip(drifting));
        const auto twoPorts = replayIntel(u"intel-corrected.log"_s, u"separate=true&spare=true"_s);
        QVERIFY(std::abs(squaresCovered(twoPorts) - sharp) < sharp / 10);
    }
};

LIDARSCOPE_TEST(GmappingEmulatorTest)

} // namespace lidarscope::gmapping

#include "gmapping_emulator_test.moc"
