#include "protocols/devices/kinds.h"
#include "protocols/devices/rplidar/emulator.h"
#include "tests/support/adapter_rig.h"
#include "tests/support/cli/program.h"
#include "tests/support/gui/clicks.h"
#include "tests/support/gui/pixels.h"
#include "tests/support/gui/window_rig.h"
#include "tests/support/registry.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/waiting.h"

#include <QLineEdit>
#include <QSignalSpy>
#include <QTreeWidget>

namespace lidarscope::testing {

class MainWindowTest : public QObject
{
    Q_OBJECT

    static bool isIn(const DeviceTab &tab, const QString &state)
    {
        return eventuallySays(tab, u"status.state"_s, state);
    }

private slots:
    void theDemoStreamsEveryKindOnASmallScreen()
    {
        WindowRig rig;
        click(rig.window, u"start.play"_s);
        QVERIFY(eventually([&] {
            return deviceKinds().size() ==
                   std::ranges::count(rig.window.findChildren<DeviceTab *>(), DeviceState::Streaming,
                                      [](const DeviceTab *tab) { return tab->status().state; });
        }));
        QVERIFY(eventually([&] { return vividPixels(rig.cloudPicture()) > 3000; }));
        const QSize needed = rig.window.minimumSizeHint();
        QCOMPARE(needed.boundedTo(smallScreen), needed);
    }

    void addsADeviceAndRemembersIt()
    {
        const ServedEmulator device(u"rplidar"_s, Transport::Udp);
        const QSignalSpy requests(&device.as<PortEmulator>(), &PortEmulator::requestReceived);
        WindowRig rig;
        click(rig.window, u"start.add"_s);
        choose(rig.window, u"add.link"_s, u"Network, UDP"_s);
        QVERIFY(eventuallySays(rig.window, u"add.address"_s, u"rplidar+udp://192.168.11.2:8089"_s));
        typeInto(rig.window, u"add.host"_s, u"127.0.0.1"_s);
        typeInto(rig.window, u"add.port"_s, QString::number(device.source.port));
        QVERIFY(eventuallySays(rig.window, u"add.address"_s, device.address()));
        QCOMPARE(requests.count(), 0);

        click(rig.window, u"add.connect"_s);
        QVERIFY(isIn(*rig.currentTab(), u"Streaming"_s));
        QVERIFY(eventuallySays(rig.window, u"status.title"_s, u"RPLIDAR A1M8"_s));
        QVERIFY(eventuallySays(rig.window, u"status.health"_s, u"Good"_s));

        click(rig.window, u"tab.close"_s);
        QVERIFY(
            eventually([&] { return !device.as<rplidar::RplidarEmulator>().isScanning() && !rig.currentTab(); }));
        QCOMPARE(rig.settings.value("recent/sources"_L1).toStringList(), QStringList{device.address()});
        auto *recent = shown<QTreeWidget>(rig.window, u"start.recent"_s);
        clickRow(recent, 0);
        QVERIFY(isIn(*rig.currentTab(), u"Streaming"_s));
    }

    void startsStopsAndReconnectsFromTheHeader()
    {
        WindowRig rig;
        const DeviceTab &tab = rig.open(u"demo:rplidar"_s);
        for (const auto &[button, state] : {std::pair("stop", "Connected"),
                                            {"play", "Streaming"},
                                            {"disconnect", "Disconnected"},
                                            {"connect", "Streaming"}}) {
            click(tab, u"header."_s + QLatin1StringView(button));
            QVERIFY(isIn(tab, QLatin1StringView(state)));
        }
    }

    void saysWhyADeviceOrFileDoesNotOpen()
    {
        WindowRig rig;
        const DeviceTab &port = rig.open(u"rplidar:"_s + rig.folder.path(u"<b>ttyUSB9"_s));
        QVERIFY(eventuallySays(port, u"finding.connection"_s, u"no serial port at"_s));
        QVERIFY(isIn(port, u"Unreachable"_s));
        const DeviceTab &file = rig.open(rig.folder.path(u"absent.bin"_s));
        QVERIFY(eventuallySays(file, u"finding.source"_s, u"no file at"_s));
    }

    void countsDamageAndCarriesOn()
    {
        WindowRig rig;
        const DeviceTab &tab = rig.open(u"demo:slambox?fault=corrupt,noise"_s);
        QVERIFY(eventually(
            [&] { return tab.status().received.damagedPackets > 1 && tab.status().received.skippedBytes > 0; }));
        QVERIFY(findShown(tab, u"status.damaged"_s)->property("text").toInt() > 1);
        QVERIFY(eventually([&] { return vividPixels(rig.cloudPicture()) > 3000; }));
    }

    void closingTheWindowStopsTheDevicesFirst()
    {
        const ServedEmulator device(u"rplidar"_s, Transport::Serial, {.options = {{u"model"_s, u"a2"_s}}});
        const auto &lidar = device.as<rplidar::RplidarEmulator>();
        WindowRig rig;
        QVERIFY(isIn(rig.open(device.address()), u"Streaming"_s));
        const QSignalSpy finished(&rig.window, &MainWindow::finished);
        rig.window.close();
        QVERIFY(eventually([&] { return finished.count() == 1; }));
        QVERIFY(eventually([&] { return !lidar.isScanning() && lidar.motorSpeed() == 0; }));
    }

    void theProgramSavesAScreenshotWithItsCloud_data()
    {
        QTest::addColumn<QString>("renderer");
        QTest::addColumn<QString>("glIntegration");
        QTest::newRow("qt3d") << "qt3d" << "xcb_glx";
        QTest::newRow("no OpenGL") << "auto" << "none";
    }

    void theProgramSavesAScreenshotWithItsCloud()
    {
        QFETCH(QString, renderer);
        QFETCH(QString, glIntegration);
        const ScratchFolder folder;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert(u"XDG_CONFIG_HOME"_s, folder.path());
        environment.insert(u"QT_XCB_GL_INTEGRATION"_s, glIntegration);
        const QString path = folder.path(u"window.png"_s);
        int pixels = 0;
        // The program cannot be asked when its renderer has started, so a slow machine gets longer.
        for (int seconds = 1; seconds <= 16 && pixels <= 2000; seconds *= 4) {
            const Finished run = Program({u"demo:slambox"_s, u"--renderer"_s, renderer, u"--screenshot"_s, path,
                                          u"--after"_s, QString::number(seconds)},
                                         u"lidarscope"_s, environment)
                                     .finish();
            EXPECT_STATUS(run, 0);
            pixels = vividPixels(QImage(path).copy(50, 170, 900, 300));
        }
        QVERIFY(pixels > 2000);
    }

    void aTypedAddressFillsTheForm()
    {
        WindowRig rig;
        click(rig.window, u"start.add"_s);
        typeInto(rig.window, u"add.address"_s, u"slambox://127.0.0.1"_s);
        QCOMPARE(shown<QLineEdit>(rig.window, u"add.host"_s)->text(), u"127.0.0.1");
        QCOMPARE(shown<QLineEdit>(rig.window, u"add.address"_s)->text(), u"slambox://127.0.0.1");
        typeInto(rig.window, u"add.port"_s, u"7"_s);
        QVERIFY(eventuallySays(rig.window, u"add.address"_s, u"slambox://127.0.0.1:7"_s));
    }
};

LIDARSCOPE_TEST(MainWindowTest)

} // namespace lidarscope::testing

#include "main_window_test.moc"
