#include "protocols/devices/rplidar/emulator.h"
#include "tests/support/adapter_rig.h"
#include "tests/support/expectations.h"
#include "tests/support/registry.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/scripted_device.h"
#include "tests/support/waiting.h"

namespace lidarscope::rplidar {
namespace {

using namespace testing;

struct LidarRig : EmulatedRig
{
    LidarRig(Transport transport, const QString &model, const QStringList &faults = {},
             const QString &options = {})
        : EmulatedRig(u"rplidar"_s, transport, {{{u"model"_s, model}}, faults}, options)
    {}

    RplidarEmulator &device() const { return as<RplidarEmulator>(); }

    /// Whether the latest scan is a whole turn of what stands around the device.
    bool seesTheBuilding() const
    {
        if (scans.isEmpty() || !scans.last()->complete)
            return false;
        const Scene scene = makeBuilding();
        const Transform &pose = device().pose();
        const std::vector<ScanSample> &samples = scans.last()->samples;
        const auto onSurfaces = std::ranges::count_if(samples, [&](const ScanSample &sample) {
            const auto hit =
                scene.cast(pose.position, pose.orientation.rotate(sample.position() * (1 / sample.range)));
            return sample.isReturn() && hit && std::abs(hit->distance - sample.range) < 0.15;
        });
        return samples.size() > 150 && onSurfaces > std::ssize(samples) * 7 / 10;
    }
};

QStringList modesOf(const AdapterRig &rig)
{
    const Controls controls = rig.adapter->controls();
    QStringList names;
    for (const Choice &choice : controls.settings.first().choices)
        names += choice.value.toString();
    return names;
}

} // namespace

class RplidarAdapterTest : public QObject
{
    Q_OBJECT

private slots:
    void identifiesScansAndLeaves_data()
    {
        QTest::addColumn<Transport>("transport");
        QTest::addColumn<QString>("model");
        QTest::addColumn<QString>("mode");
        QTest::addColumn<QString>("details");
        QTest::newRow("standard") << Transport::Serial << "a1" << "Standard"
                                  << "A1M8|1.29|115200|Standard|DTR line";
        QTest::newRow("express") << Transport::Serial << "a2" << "Express"
                                 << "A2M8|1.25|115200|Express|PWM command";
        QTest::newRow("ultra") << Transport::Udp << "a1" << "Boost" << "A1M8|1.29||Ultra|DTR line";
        QTest::newRow("256000") << Transport::Serial << "s1" << "DenseBoost"
                                << "S1M1|1.28|256000|Dense|Speed command";
        QTest::newRow("460800") << Transport::Serial << "c1" << "DenseBoost" << "C1M1|1.02|460800|Dense|DTR line";
        QTest::newRow("ultra-dense") << Transport::Udp << "s2" << "UltraDense"
                                     << "S2M1|1.01||Ultra-dense|Speed command";
        QTest::newRow("hq") << Transport::Tcp << "s2" << "HQ" << "S2M1|1.01||HQ|Speed command";
    }

    void identifiesScansAndLeaves()
    {
        QFETCH(Transport, transport);
        QFETCH(QString, model);
        QFETCH(QString, mode);
        LidarRig rig(transport, model, {}, u"mode="_s + mode);
        QCOMPARE(problem(rig.stream()), QString());
        QCOMPARE(rig.status().state, DeviceState::Streaming);
        QCOMPARE(rig.status().health, Health::Good);
        QStringList details;
        for (const QString &key : u"model firmware baud stream motor"_s.split(u' '))
            details += rig.status().detail(key);
        QTEST(details.join(u'|'), "details");
        QVERIFY(eventually([&] { return rig.seesTheBuilding(); }));
        QCOMPARE(problem(rig.disconnect()), QString());
        QVERIFY(eventually([&] { return !rig.device().isScanning(); }));
        QVERIFY(model == u"a1" || eventually([&] { return rig.device().motorSpeed() == 0; }));
    }

    void talksToLiteralBytes()
    {
        ScriptedDevice device(u"rplidar"_s, Transport::Serial,
                              {{"a525", ""},
                               {"a550", "a55a1400000004 28 0f 01 02 000102030405060708090a0b0c0d0e0f"},
                               {"a552", "a55a0300000006 01 3412"},
                               {"a5ff04000000005e", "a55a04000000ff 01000000"},
                               {"a5f0029402c1", ""},
                               {"a5f002000057", ""},
                               {"a520", "a55a0500004081 3d012da00f 3e812da00f 3e012ea00f 3e812ea00f"}});
        AdapterRig rig(device.address());
        QCOMPARE(problem(rig.stream()), QString());
        QCOMPARE(rig.status().detail(u"firmware"_s), u"1.15");
        QCOMPARE(rig.status().detail(u"serial"_s), u"000102030405060708090A0B0C0D0E0F");
        QVERIFY(rig.findings().contains(u"0x1234"));
        QCOMPARE(device.heard.last(3), QList<QByteArray>({"a552", "a5f0029402c1", "a520"}));
        QCOMPARE(problem(rig.disconnect()), QString());
        QVERIFY(eventually([&] { return device.heard.last(2) == QList<QByteArray>{"a525", "a5f002000057"}; }));
        QCOMPARE(rig.scans.first()->samples.size(), 4U);
        QVERIFY((rig.scans.first()->samples[0].position() - Vec3{0, -1, 0}).length() < 1e-4);
    }

    void drivesTheMotorByDtr()
    {
        RplidarEmulator device({});
        AdapterRig rig({u"rplidar"_s, Transport::Demo}, device.serveInProcess().value());
        QCOMPARE(problem(rig.connect()), QString());
        QCOMPARE(modesOf(rig).join(u' '), u"Standard Express Boost Sensitivity Stability");
        QCOMPARE(rig.setting(u"scan.mode"_s), u"Sensitivity"_s);
        QCOMPARE(device.motorSpeed(), 0);
        QCOMPARE(problem(rig.run(u"start"_s)), QString());
        QVERIFY(device.motorSpeed() > 0);
        QCOMPARE(problem(rig.run(u"stop"_s)), QString());
        QCOMPARE(device.motorSpeed(), 0);
        QCOMPARE(problem(rig.run(u"force-scan"_s)), QString());
        QCOMPARE(rig.status().detail(u"stream"_s), u"Standard");
        QVERIFY(rig.sent().contains("\xa5\x21"));
    }

    void setsTheSpeedByPwm()
    {
        LidarRig rig(Transport::Serial, u"a2"_s);
        QCOMPARE(problem(rig.stream()), QString());
        QCOMPARE(problem(rig.apply({{u"motor.pwm"_s, 330}})), QString());
        QVERIFY(eventually([&] { return rig.device().motorSpeed() == 300; }));
        QVERIFY(problem(rig.apply({{u"motor.pwm"_s, 1024}})).contains(u"1023"));
    }

    void setsTheSpeedAndModeAndShowsRates()
    {
        LidarRig rig(Transport::Tcp, u"s1"_s);
        QCOMPARE(problem(rig.stream()), QString());
        QCOMPARE(problem(rig.apply({{u"motor.rpm"_s, 800}, {u"scan.mode"_s, u"standard"_s}})), QString());
        QCOMPARE(rig.status().detail(u"stream"_s), u"Standard");
        QVERIFY(eventually([&] { return rig.device().motorSpeed() == 800; }));
        // Their ratio holds however slowly the emulator runs: 244 µs a sample at 800 rpm.
        QVERIFY(eventually([&] {
            const double turns = rig.status().reading(u"rpm"_s).value_or(0) / 60;
            return turns > 0 && std::abs(rig.status().reading(u"sample_rate"_s).value_or(0) / turns - 307) < 15;
        }));
        QVERIFY(rig.run(u"sample-rate"_s).value_or(Outcome()).message.contains(u"244"));
        QCOMPARE(rig.status().state, DeviceState::Streaming);
    }

    void resetsOutOfProtectionStop()
    {
        LidarRig rig(Transport::Serial, u"a1"_s, {u"protection-stop"_s});
        QCOMPARE(problem(rig.connect()), QString());
        QCOMPARE(rig.status().health, Health::Error);
        QCOMPARE(problem(rig.stream()), QString());
        QCOMPARE(rig.status().health, Health::Good);
        QVERIFY(rig.findings().contains(u"reset once"));
        QCOMPARE(problem(rig.run(u"reset"_s)), QString());
        QCOMPARE(rig.status().state, DeviceState::Streaming);
        QCOMPARE(rig.sent().count("\xa5\x40"), 2);
        QCOMPARE(std::ranges::count(rig.packets, &textLine, &Packet::type), 6);
    }

    void doesNotScanInALastingProtectionStop()
    {
        ScriptedDevice device(u"rplidar"_s, Transport::Udp,
                              {{"a550", "a55a1400000004 18 0f 01 00 000102030405060708090a0b0c0d0e0f"},
                               {"a552", "a55a0300000006 02 0280"},
                               {"a520", ""}});
        AdapterRig rig(device.address());
        QVERIFY(problem(rig.stream()).contains(u"0x8002"));
        QVERIFY(!device.heard.contains("a520"));
    }

    void explainsAScanThatDoesNotStart_data()
    {
        QTest::addColumn<QByteArray>("answer");
        QTest::addColumn<QString>("mention");
        QTest::newRow("no samples") << QByteArray("a55a0500004081") << "not turning";
        QTest::newRow("no answer") << QByteArray() << "too little power";
    }

    void explainsAScanThatDoesNotStart()
    {
        QFETCH(QByteArray, answer);
        QFETCH(QString, mention);
        ScriptedDevice device(u"rplidar"_s, Transport::Udp,
                              {{"a550", "a55a1400000004 18 0f 01 00 000102030405060708090a0b0c0d0e0f"},
                               {"a552", "a55a0300000006 00 0000"},
                               {"a520", answer}});
        AdapterRig rig(device.address());
        const QString message = problem(rig.stream());
        EXPECT_MENTION(message, mention);
        QCOMPARE(rig.status().state, DeviceState::Ready);
    }

    void canBeLeftAtAnyPointOfTheHandshake()
    {
        const ServedEmulator served(u"rplidar"_s, Transport::Udp, {{{u"model"_s, u"a2"_s}}});
        for (int packets = 0; packets < 40; packets += 7) {
            AdapterRig rig(served.address());
            int answers = 0;
            rig.adapter->connectToDevice([&](const Result<Outcome> &) { ++answers; });
            rig.adapter->startStreaming([&](const Result<Outcome> &) { ++answers; });
            QVERIFY(eventually([&] { return rig.packets.size() >= packets; }));
            QCOMPARE(problem(rig.disconnect()), QString());
            QCOMPARE(answers, 2);
            QCOMPARE(rig.status().state, DeviceState::Disconnected);
            QVERIFY(eventually([&] { return served.as<RplidarEmulator>().motorSpeed() == 0; }));
        }
    }

    void copesWithABadLine()
    {
        LidarRig rig(Transport::Serial, u"a1"_s, {u"noise"_s, u"corrupt"_s, u"cut"_s});
        QCOMPARE(problem(rig.stream()), QString());
        QVERIFY(eventually([&] { return rig.seesTheBuilding(); }));
        QVERIFY(eventually([&] { return rig.status().received.damagedPackets > 0; }));
    }

    void resumesAfterBeingUnplugged()
    {
        // A fixed name for whichever terminal there is, as udev gives one.
        const ScratchFolder folder;
        const QString path = folder.path(u"lidar"_s);
        std::optional<ServedEmulator> served;
        const auto plugIn = [&] {
            return QFile::link(served.emplace(u"rplidar"_s, Transport::Serial).source.location, path);
        };
        QVERIFY(plugIn());
        AdapterRig rig(u"rplidar:"_s + path);
        QCOMPARE(problem(rig.stream()), QString());
        for (const bool byHand : {false, true}) {
            QVERIFY(QFile::remove(path));
            served.reset();
            QVERIFY(eventually([&] { return rig.status().state == DeviceState::Unreachable; }));
            EXPECT_MENTION(rig.findings(), u"has gone");
            QVERIFY(plugIn());
            if (byHand)
                rig.adapter->connectToDevice();
            QVERIFY(eventually([&] { return rig.status().state == DeviceState::Streaming; }));
            QCOMPARE(rig.findings(), QString());
        }
    }
};

LIDARSCOPE_TEST(RplidarAdapterTest)

} // namespace lidarscope::rplidar

#include "rplidar_adapter_test.moc"
