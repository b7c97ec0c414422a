#include "protocols/devices/rplidar/emulator.h"
#include "tests/support/adapter_rig.h"
#include "tests/support/cli/program.h"
#include "tests/support/reference_data.h"
#include "tests/support/registry.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/waiting.h"

#include <csignal>

namespace lidarscope::testing {

class CliSignalsTest : public QObject
{
    Q_OBJECT

private slots:
    /// The programs would inherit it if the tests were run under nohup.
    void init() { std::signal(SIGHUP, SIG_DFL); }

    void stopsTheDeviceAndClosesTheFile_data()
    {
        QTest::addColumn<int>("number");
        QTest::newRow("Ctrl-C") << SIGINT;
        QTest::newRow("Ctrl-backslash") << SIGQUIT;
        QTest::newRow("kill") << SIGTERM;
        QTest::newRow("closed terminal") << SIGHUP;
    }

    void stopsTheDeviceAndClosesTheFile()
    {
        QFETCH(int, number);
        const ScratchFolder folder;
        const ServedEmulator device(u"rplidar"_s, Transport::Tcp, {.options = {{u"model"_s, u"a2"_s}}});
        auto &lidar = device.as<rplidar::RplidarEmulator>();
        const QString out = folder.path(u"interrupted.csv"_s);
        Program program({u"export"_s, device.address(), u"-o"_s, out});
        // The file has a temporary name until it is whole.
        QVERIFY(eventually([&] {
            const QFileInfoList growing = QDir(folder.path()).entryInfoList({u"interrupted.csv.*"_s});
            return lidar.isScanning() &&
                   (growing.isEmpty() ? lidar.pose().position.x > 1 : growing.first().size() > 0);
        }));
        QVERIFY(!QFile::exists(out));
        QCOMPARE(kill(static_cast<pid_t>(program.processId()), number), 0);
        const Finished run = program.finish();
        EXPECT_STATUS(run, 0);
        QVERIFY(eventually([&] { return !lidar.isScanning() && lidar.motorSpeed() == 0; }));
        QVERIFY(contentsOf(out).count('\n') > 100);
        QVERIFY(contentsOf(out).endsWith('\n'));
    }

    void outlivesTheTerminalUnderNohup()
    {
        const ServedEmulator device(u"rplidar"_s, Transport::Tcp);
        auto &lidar = device.as<rplidar::RplidarEmulator>();
        std::signal(SIGHUP, SIG_IGN);
        Program program({u"decode"_s, device.address(), u"--samples"_s});
        QVERIFY(eventually([&] { return lidar.isScanning(); }));
        QCOMPARE(kill(static_cast<pid_t>(program.processId()), SIGHUP), 0);
        const double start = lidar.pose().position.x;
        QVERIFY(eventually([&] { return lidar.pose().position.x > start + 1 || !lidar.isScanning(); }));
        QVERIFY(lidar.isScanning());
    }
};

LIDARSCOPE_TEST(CliSignalsTest)

} // namespace lidarscope::testing

#include "cli_signals_posix_test.moc"
