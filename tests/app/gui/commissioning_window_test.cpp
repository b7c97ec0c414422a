#include "tests/support/adapter_rig.h"
#include "tests/support/expectations.h"
#include "tests/support/gui/clicks.h"
#include "tests/support/gui/window_rig.h"
#include "tests/support/profile_files.h"
#include "tests/support/reference_data.h"
#include "tests/support/registry.h"
#include "tests/support/slambox_store.h"
#include "tests/support/waiting.h"

#include <QAction>
#include <QMessageBox>
#include <QProgressBar>
#include <QSpinBox>
#include <QTextBrowser>
#include <QTreeWidget>

namespace lidarscope::testing {

class CommissioningWindowTest : public QObject
{
    Q_OBJECT

    static void chooseFile(const WindowRig &rig, const QString &action, const QString &path)
    {
        rig.currentTab()->findChild<QAction *>(action)->trigger();
        enterPath(rig.window, path);
    }

    static DeviceTab &openConnected(WindowRig &rig, const QString &address)
    {
        DeviceTab &tab = rig.open(address);
        if (!eventually([&] { return tab.status().isConnected(); }))
            qFatal("The device never connected");
        return tab;
    }

    static void startCheck(const DeviceTab &tab, int seconds)
    {
        shown<QSpinBox>(tab, u"check.seconds"_s)->setValue(seconds);
        click(tab, u"check.start"_s);
    }

    static bool isWatching(const DeviceTab &tab)
    {
        return eventually([&] { return shown<QProgressBar>(tab, u"check.progress"_s)->value() > 0; });
    }

private slots:
    void checksAndSavesTheReport()
    {
        const ServedEmulator device(u"slambox"_s, Transport::Udp, {.options = {{u"frame"_s, u"<b>map</b>"_s}}});
        WindowRig rig;
        const DeviceTab &tab = rig.open(device.address());
        click(tab, u"header.check"_s);
        click(tab, u"check.profile"_s);
        enterPath(tab, profileFile(rig.folder, u"slambox"_s, {{u"lidar.type"_s, 5}}));
        startCheck(tab, 2);
        QVERIFY(eventuallySays(tab, u"check.notice"_s, u"Profile."_s));
        const QString page = shown<QTextBrowser>(tab, u"check.report"_s)->toPlainText();
        EXPECT_MENTION(page, u"<b>map</b>");
        EXPECT_MENTION(page, u"Different from the profile: lidar.type");

        click(tab, u"check.html"_s);
        enterPath(tab, rig.folder.path(u"report"_s));
        QVERIFY(eventuallySays(tab, u"check.notice"_s, u"report.html"_s));
        QVERIFY(contentsOf(rig.folder.path(u"report.html"_s)).contains("&lt;b&gt;map"));
        click(tab, u"check.pdf"_s);
        enterPath(tab, rig.folder.path(u"report"_s));
        QVERIFY(eventuallySays(tab, u"check.notice"_s, u"report.pdf"_s));
        const QByteArray pdf = contentsOf(rig.folder.path(u"report.pdf"_s));
        QVERIFY(pdf.startsWith("%PDF") && pdf.trimmed().endsWith("%%EOF"));
        QVERIFY(pdf.contains("/Subtype /Image\n/Width 640"));
    }

    void aCheckEndsOnCancelOnDisconnectAndWithItsTab()
    {
        WindowRig rig;
        const DeviceTab &tab = rig.open(u"demo:rplidar"_s);
        click(tab, u"header.check"_s);
        startCheck(tab, 600);
        QVERIFY(isWatching(tab));
        click(tab, u"check.cancel"_s);
        QVERIFY(eventuallySays(tab, u"check.notice"_s, u"cancelled"_s));
        QVERIFY(!tab.findChild<QWidget *>(u"check.pdf"_s)->isEnabled());

        startCheck(tab, 600);
        QVERIFY(isWatching(tab));
        click(tab, u"header.disconnect"_s);
        QVERIFY(eventuallySays(tab, u"check.notice"_s, u"failed the check on: Connection"_s));

        startCheck(tab, 600);
        QVERIFY(isWatching(tab));
        bool finished = false;
        connect(&rig.window, &MainWindow::finished, this, [&] { finished = true; });
        rig.window.shutDown();
        QVERIFY(eventually([&] { return finished; }));
    }

    void aSavedProfileMatchesItsDevice()
    {
        WindowRig rig;
        openConnected(rig, u"demo:slambox"_s);
        chooseFile(rig, u"profile.save"_s, rig.folder.path(u"fleet"_s));
        QVERIFY(eventuallySays(rig.window, u"outcome"_s, u"fleet.json"_s));
        chooseFile(rig, u"profile.open"_s, profileFile(rig.folder, u"feima"_s, {}));
        QVERIFY(eventuallySays(rig.window, u"outcome"_s, u"for the kind \"feima\""_s));
        chooseFile(rig, u"profile.open"_s, rig.folder.path(u"fleet.json"_s));
        QVERIFY(eventuallySays(rig.window, u"profile.notice"_s, u"matches the profile"_s));
        QCOMPARE(shown<QTreeWidget>(rig.window, u"profile.table"_s)->topLevelItem(0)->childCount(), 7);
        QVERIFY(!rig.window.findChild<QWidget *>(u"profile.apply"_s)->isEnabled());
    }

    void appliesToOneDeviceAndThenToAll()
    {
        const ServedEmulator stubborn(u"slambox"_s, Transport::Udp, {.faults = {u"refuse-writes"_s}});
        const ServedEmulator wired(u"slambox"_s, Transport::Serial);
        const ServedEmulator shownFirst(u"slambox"_s, Transport::Udp);
        WindowRig rig;
        for (const QString &address :
             {u"demo:rplidar"_s, stubborn.address(), wired.address(), shownFirst.address()})
            openConnected(rig, address);
        chooseFile(rig, u"profile.open"_s,
                   profileFile(rig.folder, u"slambox"_s, {{u"serial.baud"_s, 460800}, {u"lidar.type"_s, 5}}));
        const auto *table = shown<QTreeWidget>(rig.window, u"profile.table"_s);
        const auto baudRow = [table](int device) {
            const QTreeWidgetItem *item = table->topLevelItem(device)->child(1);
            return QStringList{item->text(1), item->text(2), item->text(3)}.join(u'|');
        };
        QCOMPARE(table->topLevelItemCount(), 3);
        QCOMPARE(baudRow(0), u"460800 baud|921600 baud|Different");

        click(rig.window, u"profile.apply"_s);
        QVERIFY(eventuallySays(rig.window, u"profile.notice"_s, u"Applied: lidar.type, serial.baud."_s));
        QCOMPARE(baudRow(0), u"460800 baud|460800 baud|Applied");
        QCOMPARE(stored(shownFirst, slambox::Section::Lidar).value, 5U);
        QCOMPARE(stored(wired, slambox::Section::Serial).value, 921600U);

        click(rig.window, u"profile.all"_s);
        click(rig.window, u"profile.apply"_s);
        QVERIFY(rig.window.findChild<QMessageBox *>()->text().contains(u"cuts the link"));
        click(rig.window, u"confirm"_s);
        QVERIFY(eventuallySays(rig.window, u"profile.notice"_s, u"Not tried: serial.baud."_s));
        QCOMPARE(baudRow(1), u"460800 baud|921600 baud|Not tried");
        QCOMPARE(baudRow(2), u"460800 baud|460800 baud|Applied");
        QCOMPARE(stored(wired, slambox::Section::Serial).value, 460800U);
    }
};

LIDARSCOPE_TEST(CommissioningWindowTest)

} // namespace lidarscope::testing

#include "commissioning_window_test.moc"
