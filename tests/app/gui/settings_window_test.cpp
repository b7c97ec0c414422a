#include "tests/support/adapter_rig.h"
#include "tests/support/gui/clicks.h"
#include "tests/support/gui/window_rig.h"
#include "tests/support/registry.h"
#include "tests/support/slambox_store.h"
#include "tests/support/waiting.h"

#include <QComboBox>
#include <QMessageBox>
#include <QPushButton>

namespace lidarscope::testing {

class SettingsWindowTest : public QObject
{
    Q_OBJECT

    static DeviceTab &openSettings(WindowRig &rig, QStringView address)
    {
        DeviceTab &tab = rig.open(address.toString());
        clickTab(tab, u"side"_s, u"Settings"_s);
        return tab;
    }

private slots:
    void changesABaudRate()
    {
        const ServedEmulator device(u"slambox"_s, Transport::Udp, {.faults = {u"lose-first-write"_s}});
        WindowRig rig;
        const DeviceTab &tab = openSettings(rig, device.address());
        choose(tab, u"serial.baud"_s, u"1500000"_s);
        QVERIFY(eventuallySays(tab, u"serial.baud.mark"_s, u"●"_s));
        QCOMPARE(stored(device, slambox::Section::Serial).value, 921600U);

        click(tab, u"settings.apply"_s);
        QVERIFY(eventuallySays(tab, u"settings.notice"_s, u"read back from the device"_s));
        QCOMPARE(stored(device, slambox::Section::Serial), (slambox::SectionConfig{true, 1500000}));
        QVERIFY(!tab.hasUnappliedEdits());
        QCOMPARE(shown<QComboBox>(tab, u"serial.baud"_s)->currentText(), u"1500000 baud");
    }

    void revertBringsBackTheDevicesValues()
    {
        WindowRig rig;
        const DeviceTab &tab = openSettings(rig, u"demo:slambox"_s);
        click(tab, u"mavlink.enabled"_s);
        typeInto(tab, u"ethernet.port"_s, u"4000"_s);
        QVERIFY(eventuallySays(tab, u"settings.summary"_s, u"2 changed"_s));
        click(tab, u"settings.revert"_s);
        QVERIFY(!tab.hasUnappliedEdits());
        QCOMPARE(findShown(tab, u"mavlink.enabled"_s)->property("checked"), false);
        QCOMPARE(findShown(tab, u"ethernet.port"_s)->property("value").toInt(), 21580);
    }

    void asksBeforeCuttingTheLink()
    {
        const ServedEmulator device(u"slambox"_s, Transport::Serial);
        WindowRig rig;
        const DeviceTab &tab = openSettings(rig, device.address());
        choose(tab, u"serial.baud"_s, u"230400"_s);
        click(tab, u"settings.apply"_s);
        auto *question = tab.findChild<QMessageBox *>();
        QVERIFY(question && question->text().contains(u"cuts the link"));
        click(question->button(QMessageBox::Cancel));
        QVERIFY(eventually([&] { return !tab.findChild<QMessageBox *>(); }));
        QVERIFY(tab.hasUnappliedEdits());
        QCOMPARE(stored(device, slambox::Section::Serial).value, 921600U);

        click(tab, u"settings.apply"_s);
        click(tab, u"confirm"_s);
        QVERIFY(eventuallySays(tab, u"settings.notice"_s, u"now answers at 230400 baud"_s));
        QCOMPARE(stored(device, slambox::Section::Serial).value, 230400U);
    }

    void aWriteThatDoesNotHoldStaysMarked()
    {
        WindowRig rig;
        const DeviceTab &tab = openSettings(rig, u"demo:slambox?fault=ignore-writes"_s);
        choose(tab, u"lidar.type"_s, u"Livox Avia"_s);
        click(tab, u"settings.apply"_s);
        QVERIFY(eventuallySays(tab, u"settings.notice"_s, u"reads back others"_s));
        QVERIFY(tab.hasUnappliedEdits());

        click(rig.window, u"tab.close"_s);
        QVERIFY(findShown(tab, u"confirm"_s));
        QCOMPARE(rig.currentTab(), &tab);
    }

    void anActionAsksForItsArgumentsAndBeforeDestroying()
    {
        const ServedEmulator device(u"slambox"_s, Transport::Udp);
        QByteArrayList requests;
        connect(&device.as<PortEmulator>(), &PortEmulator::requestReceived, this,
                [&](const QByteArray &bytes) { requests += bytes.toHex(); });
        WindowRig rig;
        const DeviceTab &tab = rig.open(device.address());
        clickTab(tab, u"side"_s, u"Actions"_s);
        click(tab, u"action.save-pcd"_s);
        click(tab, u"save"_s);
        click(tab, u"reset"_s);
        click(tab, u"send"_s);
        click(tab, u"confirm"_s);
        QVERIFY(eventuallySays(tab, u"outcome"_s, u"accepted"_s));
        QCOMPARE(requests.count("fa5a3002000200013531"), 1);
    }
};

LIDARSCOPE_TEST(SettingsWindowTest)

} // namespace lidarscope::testing

#include "settings_window_test.moc"
