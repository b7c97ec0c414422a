#include "protocols/devices/gmapping/emulator.h"
#include "tests/support/adapter_rig.h"
#include "tests/support/gui/clicks.h"
#include "tests/support/gui/window_rig.h"
#include "tests/support/registry.h"
#include "tests/support/waiting.h"
#include "widgets/forms/drive_pad.h"

#include <QCheckBox>

namespace lidarscope::testing {

/// From a key in the window to a robot behind real UDP.
class DriveWindowTest : public QObject
{
    Q_OBJECT

private slots:
    void drivesUntilTheEnd_data()
    {
        QTest::addColumn<QString>("end");
        for (const char *end : {"release", "another panel", "quit"})
            QTest::newRow(end) << end;
    }

    void drivesUntilTheEnd()
    {
        QFETCH(QString, end);
        const ServedEmulator robot(u"gmapping"_s, Transport::Udp);
        QList<qint32> command;
        connect(&robot.as<gmapping::GmappingEmulator>(), &gmapping::GmappingEmulator::commandReceived, this,
                [&](const QList<qint32> &arguments) { command = arguments; });
        WindowRig rig;
        const DeviceTab &tab = rig.open(robot.address());
        QVERIFY(reaches(tab, DeviceState::Streaming));
        clickTab(tab, u"side"_s, u"Drive"_s);
        auto *pad = tab.findChild<DrivePadForm *>();
        auto *arm = pad->findChild<QCheckBox *>();
        QTest::mouseClick(arm, Qt::LeftButton, {}, {6, arm->height() / 2});
        QVERIFY(eventually([&] { return arm->isChecked(); }));
        QVERIFY(command.isEmpty());

        QTest::keyPress(pad, Qt::Key_Left);
        QVERIFY(eventually([&] { return command == QList{0, 300}; }));
        QVERIFY(eventually([&] { return tab.status().reading(u"turn_rate"_s) == degrees(0.3); }));
        if (end == u"release")
            QTest::keyRelease(pad, Qt::Key_Left);
        else if (end == u"quit")
            rig.window.close();
        else
            clickTab(tab, u"side"_s, u"Device"_s);
        QVERIFY(eventually([&] { return command == QList{0, 0}; }));
    }
};

LIDARSCOPE_TEST(DriveWindowTest)

} // namespace lidarscope::testing

#include "drive_window_test.moc"
