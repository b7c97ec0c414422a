#include "protocols/devices/common/emulation/building.h"
#include "protocols/devices/slambox/emulator.h"
#include "protocols/model/placement.h"
#include "tests/support/adapter_rig.h"
#include "tests/support/expectations.h"
#include "tests/support/loopback.h"
#include "tests/support/reference_data.h"
#include "tests/support/registry.h"
#include "tests/support/waiting.h"

#include <QJsonDocument>

namespace lidarscope::slambox {
namespace {

using namespace testing;

struct BoxRig : EmulatedRig
{
    explicit BoxRig(Transport transport, const EmulatorSetup &setup = {}, const QString &options = {})
        : EmulatedRig(u"slambox"_s, transport, setup, options)
    {}

    SlamboxEmulator &device() const { return as<SlamboxEmulator>(); }
    bool getsAnotherPose() const
    {
        const qsizetype before = poses.size();
        return eventually([&] { return poses.size() > before; });
    }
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
        BoxRig rig(transport, {{{u"frame"_s, frameId}}});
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
        BoxRig rig(Transport::Udp, {.faults = {fault}});
        QCOMPARE(problem(rig.connect()), QString());
        const auto result = rig.apply({{u"mavlink.enabled"_s, u"on"_s}, {u"mavlink.baud"_s, u"57600"_s}});
        QCOMPARE(result.has_value(), mention.isEmpty());
        EXPECT_MENTION(problem(result), mention);
        QVERIFY(rig.sent().count(QByteArray::fromHex("fa5a20010005010000e100080d")) >= writes);
        QCOMPARE(rig.device().configuration(Section::Mavlink).value, result ? 57600U : 921600U);
        QCOMPARE(rig.setting(u"mavlink.enabled"_s), result.has_value());
    }

    void followsAndFindsANewBaudRate()
    {
        BoxRig rig(Transport::Serial, {}, u"baud=921600"_s);
        QCOMPARE(problem(rig.connect()), QString());
        const Values change{{u"serial.baud"_s, qint64{230400}}};
        QCOMPARE(linkWarnings(rig.adapter->controls().settings, change).size(), 1);
        QCOMPARE(problem(rig.apply(change)), QString());
        QCOMPARE(rig.adapter->source().baudRate(), 230400);
        QVERIFY(rig.getsAnotherPose());
        QCOMPARE(problem(rig.disconnect()), QString());

        AdapterRig later(rig.address());
        QCOMPARE(problem(later.connect()), QString());
        QCOMPARE(later.status().detail(u"baud"_s), u"230400");
    }

    void followsANewPort()
    {
        BoxRig rig(Transport::Udp);
        QCOMPARE(problem(rig.connect()), QString());
        const quint16 port = freePort();
        QCOMPARE(problem(rig.apply({{u"ethernet.port"_s, port}, {u"lidar.type"_s, u"Livox Avia"_s}})), QString());
        QCOMPARE(rig.adapter->source().port, port);
        QCOMPARE(rig.device().configuration(Section::Lidar).value, 5U);
        QVERIFY(rig.getsAnotherPose());
    }

    void turnsOffTheLinkInUse()
    {
        BoxRig rig(Transport::Udp);
        QCOMPARE(problem(rig.connect()), QString());
        const auto result = rig.apply({{u"ethernet.enabled"_s, false}});
        QCOMPARE(problem(result), QString());
        QVERIFY(!result->confirmed);
        QVERIFY(!rig.device().configuration(Section::Ethernet).enabled);
    }

    void usesTheConsole()
    {
        BoxRig rig(Transport::Serial);
        QCOMPARE(problem(rig.connect()), QString());
        const auto result = rig.run(u"console"_s, {{u"line"_s, u"$config#"_s}});
        QVERIFY(result.value_or(Outcome()).message.contains(u"[serial.baud] 921600\n"));
        QVERIFY(rig.getsAnotherPose());
        QVERIFY(problem(rig.run(u"console"_s, {{u"line"_s, u"a\nb"_s}})).contains(u"one line"));
    }

    void wakesASilentDeviceOnceItIsBack()
    {
        BoxRig rig(Transport::Serial, {.faults = {u"silent"_s}}, u"baud=921600"_s);
        QVERIFY(problem(rig.connect()).contains(u"Nothing arrives"));
        rig.device().faults().take("silent"_L1);
        QVERIFY(eventually([&] { return rig.status().state == DeviceState::Streaming; }));
        QCOMPARE(rig.findings(), QString());
    }

    void survivesABadLine()
    {
        BoxRig rig(Transport::Udp, {.faults = {u"noise"_s, u"corrupt"_s, u"cut"_s}});
        QCOMPARE(problem(rig.stream()), QString());
        QVERIFY(eventually([&] { return rig.status().received.damagedPackets >= 3; }));
        QVERIFY(rig.getsAnotherPose());
        for (const CloudPtr &cloud : std::as_const(rig.clouds))
            QVERIFY(!cloud->points.empty());
    }

    void playsRealScans()
    {
        SKIP_WITHOUT_REFERENCE_DATA();
        BoxRig rig(Transport::Udp, {.dataPath = referencePath(u"lidar3d/balm_seq"_s)});
        QCOMPARE(problem(rig.stream()), QString());
        QVERIFY(eventually([&] { return rig.clouds.size() >= 45; }));
        Bounds bounds;
        qint64 points = 0;
        for (const CloudPtr &cloud : rig.clouds.first(45)) {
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
        EXPECT_MENTION(message, u"nothing listens");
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
