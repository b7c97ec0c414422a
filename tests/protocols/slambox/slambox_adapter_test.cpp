#include "protocols/core/placement.h"
#include "protocols/emulation/building.h"
#include "protocols/slambox/emulator.h"
#include "tests/support/adapter_rig.h"
#include "tests/support/reference_data.h"
#include "tests/support/registry.h"

#include <QJsonDocument>

namespace lidarscope::slambox {
namespace {

using namespace testing;

/// An adapter on an emulator.
struct Bench
{
    explicit Bench(Transport transport, const EmulatorSetup &setup = {}, const QString &options = {})
        : served(u"slambox"_s, transport, setup), rig(served.address(options))
    {}

    SlamboxEmulator &device() const { return served.as<SlamboxEmulator>(); }
    bool getsAnotherPose() const
    {
        const qsizetype before = rig.poses.size();
        return eventually([&] { return rig.poses.size() > before; });
    }

    ServedEmulator served;
    AdapterRig rig;
};

double shareOnSurfaces(const CloudPtr &cloud)
{
    const Scene scene = makeBuilding();
    const CloudPtr placed = placeInWorld(cloud, Placement::Automatic);
    const Vec3 sensor = cloud->sensorPose.value_or(Transform()).position;
    const auto onSurfaces = std::ranges::count_if(placed->points, [&](const CloudPoint &point) {
        const Vec3 ray = placed->origin + point.offset() - sensor;
        const auto hit = scene.cast(sensor, ray * (1 / ray.length()));
        return hit && std::abs(hit->distance - ray.length()) < 0.04;
    });
    return static_cast<double>(onSurfaces) / static_cast<double>(placed->points.size());
}

quint16 freePort()
{
    return listenOnSocket(Transport::Udp, {}, 0).value()->address().port;
}

} // namespace

class SlamboxAdapterTest : public QObject
{
    Q_OBJECT

private slots:
    void streamsTheBuilding_data()
    {
        QTest::addColumn<Transport>("transport");
        QTest::addColumn<QString>("frameId");
        QTest::addColumn<ReferenceFrame>("frame");
        QTest::newRow("serial") << Transport::Serial << "camera_init" << ReferenceFrame::World;
        QTest::newRow("world frame") << Transport::Udp << "/map" << ReferenceFrame::World;
        QTest::newRow("sensor frame") << Transport::Udp << "body" << ReferenceFrame::Sensor;
    }

    void streamsTheBuilding()
    {
        QFETCH(Transport, transport);
        QFETCH(QString, frameId);
        Bench bench(transport, {{{u"frame"_s, frameId}}});
        AdapterRig &rig = bench.rig;
        QCOMPARE(problem(rig.stream()), QString());
        QVERIFY(eventually([&] { return rig.clouds.size() >= 6; }));
        QCOMPARE(rig.status().state, DeviceState::Streaming);
        QCOMPARE(rig.status().detail(u"frame"_s), frameId);
        QVERIFY(rig.poses.last().covariance->front() > 0);
        // One is raw and one compressed.
        for (const CloudPtr &cloud : rig.clouds.last(2)) {
            QTEST(cloud->frame, "frame");
            QVERIFY(cloud->pieces.size() > 1);
            QVERIFY(shareOnSurfaces(cloud) > 0.99);
        }
        QVERIFY(eventually([&] { return rig.status().reading(u"point_rate"_s) > 0; }));
    }

    void writesSettings_data()
    {
        QTest::addColumn<QString>("fault");
        QTest::addColumn<QString>("mention");
        QTest::addColumn<int>("writes");
        QTest::newRow("accepted") << "" << "" << 1;
        QTest::newRow("retried") << "lose-first-write" << "" << 2;
        QTest::newRow("refused") << "refuse-writes" << "refused" << 1;
        QTest::newRow("not applied") << "ignore-writes" << "reads back others" << 1;
    }

    void writesSettings()
    {
        QFETCH(QString, fault);
        QFETCH(QString, mention);
        QFETCH(int, writes);
        Bench bench(Transport::Udp, {.faults = {fault}});
        QCOMPARE(problem(bench.rig.connect()), QString());
        const auto result = bench.rig.apply({{u"mavlink.enabled"_s, u"on"_s}, {u"mavlink.baud"_s, u"57600"_s}});
        QCOMPARE(result.has_value(), mention.isEmpty());
        QVERIFY2(problem(result).contains(mention), qPrintable(problem(result)));
        QVERIFY(bench.rig.sent().count(QByteArray::fromHex("fa5a20010005010000e100080d")) >= writes);
        QCOMPARE(bench.device().configuration(Section::Mavlink).value, result ? 57600U : 921600U);
        QCOMPARE(bench.rig.setting(u"mavlink.enabled"_s), result.has_value());
    }

    void followsAndFindsANewBaudRate()
    {
        Bench bench(Transport::Serial, {}, u"baud=921600"_s);
        QCOMPARE(problem(bench.rig.connect()), QString());
        const Values change{{u"serial.baud"_s, qint64{230400}}};
        QCOMPARE(linkWarnings(bench.rig.adapter->controls().settings, change).size(), 1);
        QCOMPARE(problem(bench.rig.apply(change)), QString());
        QCOMPARE(bench.rig.adapter->source().baudRate(), 230400);
        QVERIFY(bench.getsAnotherPose());
        QCOMPARE(problem(bench.rig.disconnect()), QString());

        AdapterRig later(bench.served.address());
        QCOMPARE(problem(later.connect()), QString());
        QCOMPARE(later.status().detail(u"baud"_s), u"230400");
    }

    void followsANewPort()
    {
        Bench bench(Transport::Udp);
        QCOMPARE(problem(bench.rig.connect()), QString());
        const quint16 port = freePort();
        QCOMPARE(problem(bench.rig.apply({{u"ethernet.port"_s, port}, {u"lidar.type"_s, u"Livox Avia"_s}})),
                 QString());
        QCOMPARE(bench.rig.adapter->source().port, port);
        QCOMPARE(bench.device().configuration(Section::Lidar).value, 5U);
        QVERIFY(bench.getsAnotherPose());
    }

    void turnsOffTheLinkInUse()
    {
        Bench bench(Transport::Udp);
        QCOMPARE(problem(bench.rig.connect()), QString());
        const auto result = bench.rig.apply({{u"ethernet.enabled"_s, false}});
        QCOMPARE(problem(result), QString());
        QVERIFY(!result->confirmed);
        QVERIFY(!bench.device().configuration(Section::Ethernet).enabled);
    }

    void usesTheConsole()
    {
        Bench bench(Transport::Serial);
        QCOMPARE(problem(bench.rig.connect()), QString());
        const auto result = bench.rig.run(u"console"_s, {{u"line"_s, u"$config#"_s}});
        QVERIFY(result.value_or(Outcome()).message.contains(u"[serial.baud] 921600\n"));
        QVERIFY(bench.getsAnotherPose());
        QVERIFY(problem(bench.rig.run(u"console"_s, {{u"line"_s, u"a\nb"_s}})).contains(u"one line"));
    }

    void wakesASilentDeviceOnceItIsBack()
    {
        Bench bench(Transport::Serial, {.faults = {u"silent"_s}}, u"baud=921600"_s);
        QVERIFY(problem(bench.rig.connect()).contains(u"Nothing arrives"));
        bench.device().faults().take("silent"_L1);
        QVERIFY(eventually([&] { return bench.rig.status().state == DeviceState::Streaming; }));
        QCOMPARE(bench.rig.findings(), QString());
    }

    void survivesABadLine()
    {
        Bench bench(Transport::Udp, {.faults = {u"noise"_s, u"corrupt"_s, u"cut"_s}});
        QCOMPARE(problem(bench.rig.stream()), QString());
        QVERIFY(eventually([&] { return bench.rig.status().received.damagedPackets >= 3; }));
        QVERIFY(bench.getsAnotherPose());
        for (const CloudPtr &cloud : std::as_const(bench.rig.clouds))
            QVERIFY(!cloud->points.empty());
    }

    void playsRealScans()
    {
        SKIP_WITHOUT_REFERENCE_DATA();
        Bench bench(Transport::Udp, {.dataPath = referencePath(u"lidar3d/balm_seq"_s)});
        QCOMPARE(problem(bench.rig.stream()), QString());
        QVERIFY(eventually([&] { return bench.rig.clouds.size() >= 45; }));
        Bounds bounds;
        qint64 points = 0;
        for (const CloudPtr &cloud : bench.rig.clouds.first(45)) {
            const CloudPtr placed = placeInWorld(cloud, Placement::Automatic);
            for (const CloudPoint &point : placed->points)
                bounds.include(placed->origin + point.offset());
            points += std::ssize(placed->points);
        }
        const QJsonValue expected = QJsonDocument::fromJson(
            referenceFile(u"expected.json"_s))[u"files"][u"lidar3d/balm_seq/poses.txt"][u"merged_world_cloud"];
        const auto vectorOf = [](const QJsonValue &v) {
            return Vec3{v[0].toDouble(), v[1].toDouble(), v[2].toDouble()};
        };
        QCOMPARE(points, expected[u"points"].toInteger());
        QVERIFY((bounds.min - vectorOf(expected[u"min"])).length() < 1e-3);
        QVERIFY((bounds.max - vectorOf(expected[u"max"])).length() < 1e-3);
    }

    void explainsARefusedPortAndResumes()
    {
        const quint16 port = freePort();
        AdapterRig rig(u"slambox://127.0.0.1:%1"_s.arg(port));
        const QString message = problem(rig.connect());
        QVERIFY2(message.contains(u"nothing listens"), qPrintable(message));
        for (int round = 0; round < 2; ++round) {
            QVERIFY(eventually([&] { return rig.status().state == DeviceState::Unreachable; }));
            const ServedEmulator served(u"slambox"_s, Transport::Udp, {}, port);
            QVERIFY(eventually([&] { return rig.status().state == DeviceState::Streaming; }));
        }
    }
};

LIDARSCOPE_TEST(SlamboxAdapterTest)

} // namespace lidarscope::slambox

#include "slambox_adapter_test.moc"
