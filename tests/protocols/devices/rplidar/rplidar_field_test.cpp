// What owners meet in the field, over a pseudo-terminal. What any device can meet is in tests/protocols/diagnosis.
#include "protocols/devices/rplidar/emulator.h"
#include "protocols/links/serial_link.h"
#include "tests/support/adapter_rig.h"
#include "tests/support/expectations.h"
#include "tests/support/registry.h"
#include "tests/support/waiting.h"

namespace lidarscope::rplidar {
namespace {

using namespace testing;

/// Carries the DTR line, which a pseudo-terminal lacks, beside it.
class LinkWithDtr : public SerialLink
{
public:
    LinkWithDtr(const QString &path, PortEmulator &device) : SerialLink(path), m_device(&device) {}

    void open() override
    {
        m_device->setDtr(true);
        SerialLink::open();
    }
    void close() override
    {
        SerialLink::close();
        m_device->setDtr(false);
    }
    void setDtr(bool asserted) override { m_device->setDtr(asserted); }

private:
    PortEmulator *m_device;
};

/// With x forward and y left, the post at the device's 90° stands at negative y.
bool liesOnLandmarks(const ScanSample &sample)
{
    const auto degreesFrom = [&](double post) {
        return std::abs(std::remainder(degrees(sample.angle) - post, 360));
    };
    const auto isAt = [&](double metres) { return std::abs(sample.range - metres) < 0.01; };
    return !sample.isReturn() || (isAt(1) && degreesFrom(0) < 6) || (isAt(0.5) && degreesFrom(-90) < 6) ||
           (isAt(3) && degreesFrom(0) > 4 && degreesFrom(-90) > 4);
}

/// An adapter on an emulator that sees the landmarks.
struct Field
{
    explicit Field(const QString &faults, const QString &model = {})
        : served(u"rplidar"_s, Transport::Serial, {{{u"model"_s, model}}, faults.split(u' ') << u"landmarks"_s}),
          rig(served.source,
              [this](const Source &source) { return std::make_unique<LinkWithDtr>(source.location, device()); })
    {
        QObject::connect(rig.adapter.get(), &Adapter::changed, [this] { activities += rig.status().activity; });
    }

    RplidarEmulator &device() const { return served.as<RplidarEmulator>(); }

    bool turnsAgain(qsizetype turns = 2) const
    {
        const qsizetype wanted = rig.scans.size() + turns;
        return eventually([&] { return rig.scans.size() >= wanted; });
    }

    qsizetype falsePoints() const
    {
        qsizetype count = 0;
        for (const ScanPtr &scan : rig.scans)
            count += std::ranges::count_if(scan->samples, std::not_fn(liesOnLandmarks));
        return count;
    }

    ServedEmulator served;
    QStringList activities;
    AdapterRig rig;
};

} // namespace

class RplidarFieldTest : public QObject
{
    Q_OBJECT

private slots:
    void justWorks_data()
    {
        QTest::addColumn<QString>("faults");
        QTest::addColumn<QString>("baud");
        QTest::addColumn<QString>("stream");
        QTest::addColumn<int>("samplesPerTurn");
        QTest::newRow("landmarks") << "" << "115200" << "Ultra" << 1181;
        QTest::newRow("already streaming") << "already-streaming" << "115200" << "Ultra" << 1181;
        QTest::newRow("other rate") << "other-baud" << "1000000" << "Ultra" << 1181;
        QTest::newRow("noise at the wrong rate") << "other-baud already-streaming" << "1000000" << "Ultra" << 1181;
        QTest::newRow("lost bytes") << "lost-bytes" << "115200" << "Standard" << 295;
        QTest::newRow("lost nodes") << "lost-nodes" << "115200" << "Standard" << 295;
        QTest::newRow("lost flag") << "lost-start-flag" << "115200" << "Standard" << 295;
        QTest::newRow("needs PWM") << "needs-pwm" << "115200" << "Express" << 400;
        QTest::newRow("slow start") << "slow-start" << "115200" << "Ultra" << 1181;
        QTest::newRow("express") << "express" << "115200" << "Express" << 591;
        QTest::newRow("no mode list") << "firmware-1.20" << "115200" << "Express" << 591;
        QTest::newRow("no express") << "firmware-1.15" << "115200" << "Standard" << 295;
    }

    void justWorks()
    {
        QFETCH(QString, faults);
        QFETCH(int, samplesPerTurn);
        Field field(faults);
        const AdapterRig &rig = field.rig;
        QCOMPARE(problem(field.rig.stream()), QString());
        QCOMPARE(rig.findings(), QString());
        QVERIFY(field.activities.contains(u"The motor is spinning up"));
        QTEST(rig.status().detail(u"baud"_s), "baud");
        QTEST(rig.status().detail(u"stream"_s), "stream");
        QVERIFY(field.turnsAgain(8));
        QCOMPARE(field.falsePoints(), 0);
        // No two turns have merged, none is split, and each shows the post to the right.
        for (const ScanPtr &scan : rig.scans.sliced(1)) {
            const auto size = static_cast<double>(scan->samples.size());
            QVERIFY2(size > samplesPerTurn * 0.8 && size < samplesPerTurn * 1.1,
                     qPrintable(QString::number(size)));
        }
        QVERIFY(std::ranges::any_of(rig.scans, [](const ScanPtr &scan) {
            return std::ranges::any_of(scan->samples, [](const ScanSample &sample) {
                return (sample.position() - Vec3{0, -0.5, 0}).length() < 0.02;
            });
        }));
        if (faults == u"lost-bytes")
            QVERIFY(rig.status().received.damagedPackets > 0);
    }

    void offersWhatOldFirmwareHas_data()
    {
        QTest::addColumn<QString>("fault");
        QTest::addColumn<QString>("modes");
        QTest::newRow("1.20") << "firmware-1.20" << "Standard: 2.0 kHz, 16 m|Express: 3.9 kHz, 16 m";
        QTest::newRow("1.15") << "firmware-1.15" << "Standard: 2.1 kHz, 16 m";
    }

    void offersWhatOldFirmwareHas()
    {
        QFETCH(QString, fault);
        Field field(fault);
        QCOMPARE(problem(field.rig.connect()), QString());
        const Controls controls = field.rig.adapter->controls();
        QStringList modes;
        for (const Choice &choice : controls.settings.first().choices)
            modes += choice.label;
        QTEST(modes.join(u'|'), "modes");
    }

    void waitsOutARestart_data()
    {
        QTest::addColumn<QString>("model");
        QTest::addColumn<QString>("fault");
        QTest::addColumn<int>("textBytes");
        QTest::newRow("a1") << "a1" << "" << 64;
        QTest::newRow("a2") << "a2" << "" << 57;
        QTest::newRow("c1") << "c1" << "" << 21;
        QTest::newRow("no text") << "a1" << "slow-restart" << 0;
    }

    void waitsOutARestart()
    {
        QFETCH(QString, model);
        QFETCH(QString, fault);
        Field field(fault, model);
        QCOMPARE(problem(field.rig.stream()), QString());
        QCOMPARE(problem(field.rig.run(u"reset"_s)), QString());
        QVERIFY(field.activities.contains(u"The device is restarting"));
        QVERIFY(field.turnsAgain());
        QCOMPARE(field.falsePoints(), 0);
        int textBytes = 0;
        for (const Packet &packet : std::as_const(field.rig.packets))
            textBytes += packet.type == &textLine ? static_cast<int>(packet.bytes.size()) : 0;
        QTEST(textBytes, "textBytes");
    }

    void blamesThePower_data()
    {
        QTest::addColumn<QString>("model");
        QTest::addColumn<QString>("fault");
        QTest::newRow("silent after PWM") << "a2" << "weak-supply";
        QTest::newRow("silent after the descriptor") << "a1" << "weak-supply";
        QTest::newRow("loose plug") << "a2" << "loose-plug";
    }

    void blamesThePower()
    {
        QFETCH(QString, model);
        QFETCH(QString, fault);
        Field field(fault, model);
        QCOMPARE(field.rig.stream().has_value(), fault == u"loose-plug");
        const QString said = field.rig.findings();
        EXPECT_MENTION(said, u"too little power");
        EXPECT_MENTION(said, u"powered hub");
    }

    void holdsAnA1StillWhileItCan()
    {
        Field field(u"dtr-motor"_s);
        QCOMPARE(problem(field.rig.connect()), QString());
        QCOMPARE(field.device().motorSpeed(), 0);
        QCOMPARE(problem(field.rig.run(u"start"_s)), QString());
        QVERIFY(field.turnsAgain());
        QCOMPARE(problem(field.rig.run(u"stop"_s)), QString());
        QCOMPARE(problem(field.rig.run(u"health"_s)), QString());
        QCOMPARE(field.device().motorSpeed(), 0);
        QCOMPARE(problem(field.rig.disconnect()), QString());
        QVERIFY(field.device().motorSpeed() > 0);
        QVERIFY(field.rig.findings().contains(u"only while its port is open"));
    }

    void offersAResetAfterAStopInMidScan()
    {
        Field field(u"protection-stop-in-scan"_s, u"s2"_s);
        QCOMPARE(problem(field.rig.stream()), QString());
        QVERIFY(eventually([&] { return field.rig.findings().contains(u"protect itself, error code 0x0004"); }));
        QCOMPARE(problem(field.rig.run(field.rig.status().finding(u"health"_s)->action)), QString());
        QVERIFY(field.turnsAgain());
        QCOMPARE(field.rig.findings(), QString());
    }
};

LIDARSCOPE_TEST(RplidarFieldTest)

} // namespace lidarscope::rplidar

#include "rplidar_field_test.moc"
