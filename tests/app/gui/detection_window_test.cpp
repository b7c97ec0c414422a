#include "tests/support/adapter_rig.h"
#include "tests/support/gui/clicks.h"
#include "tests/support/gui/window_rig.h"
#include "tests/support/registry.h"
#include "tests/support/waiting.h"

#include <QAction>
#include <QComboBox>

namespace lidarscope::testing {

class DetectionWindowTest : public QObject
{
    Q_OBJECT

    static void detect(const MainWindow &window, const QString &port)
    {
        shown<QComboBox>(window, u"add.serial"_s)->setCurrentText(port);
        // The dialog starts with a real port of this computer, which must not be the one that is asked.
        QVERIFY(eventuallySays(window, u"add.address"_s, port));
        click(window, u"add.detect"_s);
    }

    static bool offersRecording(const DeviceTab &tab)
    {
        return tab.findChild<QAction *>(u"header.record"_s)->isVisible();
    }

private slots:
    void theButtonFillsInKindAndRate()
    {
        const ServedEmulator silent(u"rplidar"_s, Transport::Serial, {.faults = {u"silent"_s}});
        const ServedEmulator device(u"slambox"_s, Transport::Serial);
        WindowRig rig;
        click(rig.window, u"start.add"_s);
        detect(rig.window, u"/no/such/port"_s);
        QVERIFY(eventuallySays(rig.window, u"add.notice"_s, u"no serial port at /no/such/port"_s));
        // Choosing another port ends this search.
        detect(rig.window, silent.source.location);
        detect(rig.window, device.source.location);
        QVERIFY(eventuallySays(rig.window, u"add.notice"_s, u"Found SLAMBOX at 921600 baud."_s));
        QVERIFY(eventuallySays(rig.window, u"add.address"_s, device.address(u"baud=921600"_s)));
        click(rig.window, u"add.connect"_s);
        QVERIFY(eventuallySays(*rig.currentTab(), u"status.state"_s, u"Streaming"_s));
    }

    void anAutoAddressBecomesTheDevicesTab()
    {
        const ServedEmulator device(u"rplidar"_s, Transport::Serial);
        WindowRig rig;
        const DeviceTab &tab = rig.open(u"auto:"_s + device.source.location);
        QVERIFY(eventuallySays(tab, u"status.title"_s, u"RPLIDAR A1M8"_s));
        QVERIFY(eventuallySays(tab, u"status.state"_s, u"Streaming"_s));
        QVERIFY(offersRecording(tab));
    }

    void nothingCanBeRecordedUntilADeviceIsFound()
    {
        const ServedEmulator silent(u"rplidar"_s, Transport::Serial, {.faults = {u"silent"_s}});
        WindowRig rig;
        const DeviceTab &tab = rig.open(u"auto:"_s + silent.source.location);
        QVERIFY(eventually([&] { return !tab.status().channels.isEmpty() && !tab.status().activity.isEmpty(); }));
        QVERIFY(!offersRecording(tab));
    }
};

LIDARSCOPE_TEST(DetectionWindowTest)

} // namespace lidarscope::testing

#include "detection_window_test.moc"
