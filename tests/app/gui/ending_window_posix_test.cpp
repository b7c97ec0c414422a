#include "protocols/devices/rplidar/emulator.h"
#include "tests/support/adapter_rig.h"
#include "tests/support/cli/program.h"
#include "tests/support/registry.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/waiting.h"

#include <QTest>

#include <csignal>

namespace lidarscope::testing {

/// However the window is made to end, it stops what it started.
class EndingWindowTest : public QObject
{
    Q_OBJECT

private slots:
    void stopsTheDevice_data()
    {
        QTest::addColumn<int>("number");
        QTest::newRow("closed terminal") << SIGHUP;
        QTest::newRow("kill") << SIGTERM;
        QTest::newRow("lost display") << 0;
    }

    void stopsTheDevice()
    {
        QFETCH(const int, number);
        if (!isInstalled(u"Xvfb"_s))
            QSKIP("Xvfb is not installed");
        // The program would inherit it if the tests were run under nohup.
        std::signal(SIGHUP, SIG_DFL);
        QProcess display;
        display.start(u"Xvfb"_s, {u"-displayfd"_s, u"1"_s, u"-nolisten"_s, u"tcp"_s, u"-noreset"_s});
        const auto closeDisplay = qScopeGuard([&] {
            display.terminate();
            display.waitForFinished();
        });
        QVERIFY(eventually([&] { return display.canReadLine(); }));
        const ScratchFolder settings;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert(u"DISPLAY"_s, u':' + QString::fromLatin1(display.readLine().trimmed()));
        environment.insert(u"XDG_CONFIG_HOME"_s, settings.path());

        const ServedEmulator device(u"rplidar"_s, Transport::Tcp, {.options = {{u"model"_s, u"a2"_s}}});
        auto &lidar = device.as<rplidar::RplidarEmulator>();
        Program window({device.address(), u"--renderer=software"_s}, u"lidarscope"_s, environment);
        QVERIFY(eventually([&] { return lidar.isScanning() && lidar.motorSpeed() > 0; }));
        if (number == 0)
            display.terminate();
        else
            QCOMPARE(kill(static_cast<pid_t>(window.processId()), number), 0);
        QVERIFY(eventually([&] { return window.state() == QProcess::NotRunning; }));
        QVERIFY(eventually([&] { return !lidar.isScanning() && lidar.motorSpeed() == 0; }));
    }
};

LIDARSCOPE_TEST(EndingWindowTest)

} // namespace lidarscope::testing

#include "ending_window_posix_test.moc"
