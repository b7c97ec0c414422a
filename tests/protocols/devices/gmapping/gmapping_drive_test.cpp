#include "tests/support/adapter_rig.h"
#include "tests/support/expectations.h"
#include "tests/support/gmapping_by_hand.h"
#include "tests/support/registry.h"
#include "tests/support/waiting.h"

namespace lidarscope::gmapping {

using namespace by_hand;
using namespace testing;

/// What reaches a robot server over real UDP.
class GmappingDriveTest : public QObject
{
    Q_OBJECT

    static QByteArray standing() { return header("O", 0) + pose(1); }
    static DrivePad padOf(const AdapterRig &rig) { return rig.adapter->controls().drivePad.value(); }

    /// One letter for each command: F for forward at the usual speed, S for stop.
    static QByteArray history(const Server &server)
    {
        QByteArray letters;
        for (const QByteArray &command : server.commands()) {
            const bool stops = command.endsWith(big<qint32>({2, 0, 0}));
            letters += command.endsWith(big<qint32>({2, 200, 0})) ? 'F' : (stops ? 'S' : '?');
        }
        return letters;
    }

    /// Arms, and drives forward for as long as `hold` runs.
    static bool driveOff(AdapterRig &rig, const Server &robot, QTimer &hold)
    {
        if (!rig.stream())
            return false;
        rig.adapter->armDrive(true);
        hold.callOnTimeout([&rig] { rig.adapter->drive(Motion::Forward); });
        hold.start(DrivePad::repeatInterval);
        return eventually([&] { return history(robot).endsWith('F'); });
    }

    /// Datagrams keep their order on loopback, so whatever was sent before has arrived by then.
    static bool twoMoreKeepAlives(const Server &server)
    {
        const qsizetype before = server.received.count(QByteArray());
        return eventually([&] { return server.received.count(QByteArray()) >= before + 2; });
    }

private slots:
    void sendsNothingUntilArmed()
    {
        Server robot(standing());
        AdapterRig rig(robot.address());
        QCOMPARE(problem(rig.stream()), QString());
        QVERIFY(!padOf(rig).armed);
        rig.adapter->drive(Motion::Forward);
        rig.adapter->drive(Motion::Stop);
        QVERIFY(twoMoreKeepAlives(robot));
        QCOMPARE(history(robot), "");
        QVERIFY(rig.adapter->controls().actions.isEmpty());
    }

    void armsOnlyWithARobot()
    {
        Server laser(header("L", 0) + ranges({100, 100}));
        AdapterRig rig(laser.address());
        rig.adapter->armDrive(true);
        QVERIFY(!padOf(rig).armed);
        QCOMPARE(problem(rig.stream()), QString());
        rig.adapter->armDrive(true);
        QVERIFY(!padOf(rig).armed);
        QVERIFY(rig.findings().contains(u"cannot be armed"));
    }

    void sendsWhatItShows_data()
    {
        QTest::addColumn<Motion>("motion");
        QTest::addColumn<QByteArray>("payload");
        QTest::addColumn<bool>("stamped");
        QTest::newRow("forward") << Motion::Forward << big<qint32>({2, 120, 0}) << true;
        QTest::newRow("backward") << Motion::Backward << big<qint32>({2, -120, 0}) << true;
        QTest::newRow("left") << Motion::Left << big<qint32>({2, 0, 300}) << true;
        QTest::newRow("right, no time") << Motion::Right << big<qint32>({2, 0, -300}) << false;
        QTest::newRow("stop") << Motion::Stop << big<qint32>({2, 0, 0}) << true;
    }

    void sendsWhatItShows()
    {
        QFETCH(Motion, motion);
        QFETCH(QByteArray, payload);
        QFETCH(bool, stamped);
        Server robot(stamped ? standing() : name("O") + pose(1));
        AdapterRig rig(robot.address());
        QCOMPARE(problem(rig.stream()), QString());
        QCOMPARE(problem(rig.apply({{u"drive.speed"_s, 120}, {u"drive.identifier"_s, u"GO"_s}})), QString());
        rig.adapter->armDrive(true);
        rig.adapter->drive(motion);
        QVERIFY(eventually([&] { return !robot.commands().isEmpty(); }));
        const QByteArray command = robot.commands().first();
        QCOMPARE(command.first(32), name("GO"));
        QCOMPARE(command.sliced(stamped ? 40 : 32), payload);
        const QString preview = padOf(rig).previews.at(static_cast<std::size_t>(motion));
        QVERIFY(preview.contains(u"\"GO\""));
        QVERIFY(preview.endsWith(QString::fromLatin1(payload.toHex(' ').toUpper())));
    }

    void refusesUnsafeSettings()
    {
        Server robot(standing());
        AdapterRig rig(robot.address());
        QCOMPARE(problem(rig.stream()), QString());
        QVERIFY(problem(rig.apply({{u"drive.speed"_s, 501}})).contains(u"10 to 500"));
        QVERIFY(problem(rig.apply({{u"drive.turn-rate"_s, 801}})).contains(u"10 to 800"));
        QVERIFY(
            problem(rig.apply({{u"drive.identifier"_s, u"<a>"_s}, {u"drive.speed"_s, 99}})).contains(u"ASCII"));
        QCOMPARE(rig.setting(u"drive.speed"_s).toInt(), 200);
    }

    void stopsThreeTimes_data()
    {
        QTest::addColumn<QString>("cause");
        for (const char *cause : {"release", "no repeat", "disarm", "settings", "disconnect", "destruction"})
            QTest::newRow(cause) << cause;
    }

    void stopsThreeTimes()
    {
        QFETCH(QString, cause);
        Server robot(standing());
        AdapterRig rig(robot.address());
        QCOMPARE(problem(rig.stream()), QString());
        rig.adapter->armDrive(true);
        rig.adapter->drive(Motion::Forward);
        if (cause == u"release")
            rig.adapter->drive(Motion::Stop);
        if (cause == u"disarm")
            rig.adapter->armDrive(false);
        if (cause == u"release" || cause == u"disarm")
            QVERIFY(rig.sent().last().endsWith(big<qint32>({2, 0, 0})));
        if (cause == u"settings")
            QCOMPARE(problem(rig.apply({{u"drive.speed"_s, 500}})), QString());
        if (cause == u"disconnect")
            QCOMPARE(problem(rig.disconnect()), QString());
        if (cause == u"destruction")
            rig.adapter.reset();
        QVERIFY(eventually([&] { return history(robot).size() >= 4; }));
        QVERIFY2(history(robot).startsWith("FSSS"), history(robot).constData());
        if (rig.adapter)
            QCOMPARE(padOf(rig).armed, cause == u"release" || cause == u"no repeat");
    }

    void silenceDisarmsAndStopsAgainAfterwards()
    {
        Server robot(standing());
        AdapterRig rig(robot.address());
        QTimer hold;
        QVERIFY(driveOff(rig, robot, hold));
        robot.greeting.clear();
        QVERIFY(eventually([&] { return rig.status().state == DeviceState::Unreachable; }));
        QVERIFY(history(robot).endsWith("SSS"));
        QVERIFY(rig.findings().contains(u"disarmed"));

        robot.received.clear();
        robot.greeting = standing();
        QVERIFY(eventually([&] { return history(robot).size() >= 3; }));
        QVERIFY(twoMoreKeepAlives(robot));
        QVERIFY(!history(robot).contains('F'));
        QVERIFY(!padOf(rig).armed);
    }

    void losingTheLaserStopsTheRobot_data()
    {
        QTest::addColumn<bool>("refuses");
        QTest::newRow("its port is closed") << true;
        QTest::newRow("it goes silent") << false;
    }

    void losingTheLaserStopsTheRobot()
    {
        QFETCH(bool, refuses);
        Server laser(header("L", 0) + ranges({100, 100}));
        Server robot(standing());
        AdapterRig rig(laser.address(u"robot=%1"_s.arg(robot.port())));
        QTimer hold;
        QVERIFY(driveOff(rig, robot, hold));
        laser.greeting.clear();
        if (refuses)
            laser.close();
        QVERIFY(eventually([&] { return rig.status().state == DeviceState::Unreachable; }));
        // A refusal ends the connection at once. In a silence the stops go out long before that.
        QVERIFY(refuses ? rig.sent().last().endsWith(big<qint32>({2, 0, 0})) : history(robot).endsWith("SSS"));
        QVERIFY(eventually([&] { return history(robot).endsWith("SSS"); }));
        QVERIFY(!padOf(rig).armed);
        QCOMPARE(history(laser), "");
    }
};

LIDARSCOPE_TEST(GmappingDriveTest)

} // namespace lidarscope::gmapping

#include "gmapping_drive_test.moc"
