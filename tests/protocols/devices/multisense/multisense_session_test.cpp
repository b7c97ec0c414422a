#include "tests/protocols/devices/multisense/head_rig.h"
#include "tests/support/expectations.h"
#include "tests/support/registry.h"
#include "tests/support/waiting.h"

namespace lidarscope::multisense {

using testing::eventually;
using testing::problem;

class SessionTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase_data() { addDialectRows(); }

    void findsTheDialectAndTouchesNothing()
    {
        QFETCH_GLOBAL(Dialect, dialect);
        HeadRig rig(dialect);
        QCOMPARE(problem(rig.connect()), QString());
        QCOMPARE(rig.status().detail(u"dialect"_s), dialectName(dialect));
        QCOMPARE(rig.status().detail(u"firmware"_s), u"3.5"_s);
        QCOMPARE(rig.status().detail(u"serial"_s), dialect == Dialect::Adad ? u"EMU-0001"_s : QString());
        QVERIFY(rig.status().reading(u"fpga_temperature"_s) >= 38);
        // The bits of the laser, motor and cameras are clear now.
        QCOMPARE(rig.status().health, Health::Good);
        QCOMPARE(rig.findings(), QString());
        QVERIFY(rig.run(u"calibration"_s).value().message.contains(u"fx 296.96"));
        QCOMPARE(rig.run(u"history"_s).has_value(), dialect != Dialect::Adad);
        QCOMPARE(problem(rig.disconnect()), QString());
        for (const Packet &packet : rig.packets)
            QVERIFY(packet.direction == Direction::FromDevice || QByteArray(packet.type->name).startsWith("get_"));
    }

    void startsTheLidarAndStopsWhatItStarted()
    {
        QFETCH_GLOBAL(Dialect, dialect);
        HeadRig rig(dialect);
        QCOMPARE(problem(rig.stream()), QString());
        QCOMPARE(rig.head().streams(), stream::lidar);
        QVERIFY(eventually([&] { return qRound(rig.status().reading(u"spindle_speed"_s).value_or(0)) == 15; }));
        QCOMPARE(rig.status().state, DeviceState::Streaming);

        QCOMPARE(problem(rig.run(u"start-cameras"_s)), QString());
        QVERIFY(eventually([&] { return rig.hasAllImages(); }));
        QCOMPARE(problem(rig.run(u"start-cameras"_s, {{u"images"_s, u"raw"_s}})), QString());
        QCOMPARE(rig.head().streams() & ~stream::lumaLeft, stream::lidar | stream::lumaRight);
        QCOMPARE(problem(rig.run(u"stop"_s)), QString());
        QCOMPARE(rig.head().streams() & stream::lidar, 0);
        QCOMPARE(problem(rig.run(u"start"_s)), QString());
        QCOMPARE(rig.head().spindleSpeed(), 15);

        QCOMPARE(problem(rig.disconnect()), QString());
        QCOMPARE(rig.head().streams(), 0);
        QCOMPARE(rig.head().spindleSpeed(), 0);
    }

    void changesTheCamerasWhileTheyStream()
    {
        QFETCH_GLOBAL(Dialect, dialect);
        HeadRig rig(dialect);
        QCOMPARE(problem(rig.connect()), QString());
        QCOMPARE(problem(rig.run(u"start-cameras"_s)), QString());
        QVERIFY(eventually([&] { return rig.hasAllImages(); }));
        const int shade = byteAt(rig.latest(u"left")->pixels, 512 * 200);
        const double numerator = rig.latest(u"disparity")->depthNumerator;

        const auto written = rig.apply({{u"camera.exposure"_s, 2500}, {u"camera.gain"_s, 2}});
        QCOMPARE(problem(written), QString());
        QCOMPARE(written->confirmed, dialect != Dialect::Rev7);
        QCOMPARE(rig.setting(u"camera.fps"_s).toInt(), 5);
        QVERIFY(eventually([&] { return byteAt(rig.latest(u"left")->pixels, 512 * 200) == (shade + 1) / 2; }));

        const auto resized = rig.apply({{u"camera.resolution"_s, u"1024x544"_s}});
        QCOMPARE(resized.has_value(), dialect != Dialect::Rev7);
        if (!resized)
            return;
        QVERIFY(eventually([&] { return rig.latest(u"disparity")->width == 1024; }));
        QCOMPARE(rig.latest(u"disparity")->depthNumerator, 2 * numerator);
        QCOMPARE(problem(dialect == Dialect::Pod ? rig.run(u"set-hdr"_s, {{u"slopes"_s, 2}})
                                                 : rig.apply({{u"camera.hdr"_s, true}})),
                 QString());
        QVERIFY(!rig.apply({{u"camera.resolution"_s, u"7x7"_s}}));
    }

    void hasASliderForEachFittedLight()
    {
        QFETCH_GLOBAL(Dialect, dialect);
        HeadRig rig(dialect);
        QCOMPARE(problem(rig.connect()), QString());
        QCOMPARE(std::ranges::count(rig.adapter->controls().settings, true, &Setting::slider), 4);
        QCOMPARE(problem(rig.apply({{u"lights.flash"_s, true}})), QString());
        QCOMPARE(problem(rig.apply({{u"lights.2"_s, 100}})), QString());
        QCOMPARE(rig.setting(u"lights.1"_s), 5);
        QCOMPARE(rig.setting(u"lights.2"_s), 100);
        QCOMPARE(rig.setting(u"lights.flash"_s), true);

        rig.head().faults().add(u"ignore-writes"_s);
        QVERIFY(problem(rig.apply({{u"lights.2"_s, 0}})).contains(u"reads back 100 %"));
        rig.head().faults().take("ignore-writes"_L1);
        rig.head().faults().add(u"refuse-writes"_s);
        QVERIFY(problem(rig.apply({{u"lights.2"_s, 0}})).contains(u"refused"));
    }

    void losesOnlyTheControlWhoseQueryHasNoAnswer()
    {
        QFETCH_GLOBAL(Dialect, dialect);
        HeadRig rig(dialect, {u"no-lights"_s});
        QCOMPARE(problem(rig.connect()), QString());
        for (const Setting &setting : rig.adapter->controls().settings)
            QCOMPARE(setting.unavailable.isEmpty(), !setting.key.startsWith(u"lights."));
        QCOMPARE(problem(rig.apply({{u"camera.fps"_s, 12}})), QString());
        rig.head().faults().take("no-lights"_L1);
        QCOMPARE(problem(rig.run(u"refresh"_s)), QString());
        QCOMPARE(problem(rig.apply({{u"lights.1"_s, 50}})), QString());
    }

    void showsOnlyWholeScansOnABadLink()
    {
        QFETCH_GLOBAL(Dialect, dialect);
        HeadRig rig(dialect, {u"loss"_s, u"reorder"_s, u"duplicate"_s});
        QCOMPARE(problem(rig.stream()), QString());
        QVERIFY(eventually([&] { return rig.status().finding(u"loss"_s) != nullptr; }));
        QCOMPARE(problem(rig.disconnect()), QString());
        const auto sent = static_cast<qsizetype>(rig.head().measurementsSent());
        QCOMPARE(rig.status().reading(u"incomplete_messages"_s), sent / 7);
        QCOMPARE(rig.scans.size(), sent - sent / 7);
    }

    void stopsTheCamerasThatAnotherProgramLeftRunning()
    {
        QFETCH_GLOBAL(Dialect, dialect);
        HeadRig killed(dialect);
        QCOMPARE(problem(killed.connect()), QString());
        QCOMPARE(problem(killed.run(u"start-cameras"_s, {{u"images"_s, u"raw"_s}})), QString());
        killed.adapter.reset();
        testing::AdapterRig next(killed.address());
        QCOMPARE(problem(next.connect()), QString());
        QVERIFY(killed.head().streams() & stream::lumaRight);
        QCOMPARE(problem(next.run(u"stop-cameras"_s)), QString());
        QCOMPARE(killed.head().streams(), 0);
    }
};

LIDARSCOPE_TEST(SessionTest)

} // namespace lidarscope::multisense

#include "multisense_session_test.moc"
