#include "app/workspace/session.h"
#include "tests/support/gui/clicks.h"
#include "tests/support/gui/window_rig.h"
#include "tests/support/registry.h"
#include "tests/support/waiting.h"
#include "widgets/cloud/cloud_view.h"
#include "widgets/inspector/packet_list_model.h"

#include <QGuiApplication>
#include <QLabel>
#include <QMenuBar>
#include <QMessageBox>
#include <QPushButton>
#include <QSignalSpy>
#include <QSplitter>
#include <QTabBar>
#include <QTableView>
#include <QWindow>

namespace lidarscope::testing {

/// What a user expects of any program: keys, a layout that stays, and a question before work is lost.
class HabitsWindowTest : public QObject
{
    Q_OBJECT

    static void press(WindowRig &rig, const QKeySequence &keys)
    {
        rig.window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&rig.window, patienceMs));
        QTest::keySequence(&rig.window, keys);
    }

    static QMessageBox &question(const WindowRig &rig)
    {
        return *qobject_cast<QMessageBox *>(findShown(rig.window, u"confirm"_s)->window());
    }

    static int sideWidth(const DeviceTab &tab) { return findShown(tab, u"side"_s)->width(); }

private slots:
    void keysSteerOnlyTheTabInFront()
    {
        WindowRig rig;
        const DeviceTab &behind = rig.open(u"demo:rplidar?model=a2"_s);
        QVERIFY(reaches(behind, DeviceState::Streaming));
        // Opening the menu lends it the actions of that tab.
        QMenu *menu = rig.window.menuBar()->actions().at(1)->menu();
        emit menu->aboutToShow();
        QVERIFY(menu->actions().contains(behind.findChild<QAction *>(u"header.record"_s)));
        const DeviceTab &front = rig.open(u"demo:rplidar"_s);
        QVERIFY(reaches(front, DeviceState::Streaming));
        press(rig, Qt::SHIFT | Qt::Key_F5);
        QVERIFY(reaches(front, DeviceState::Ready));
        press(rig, Qt::CTRL | Qt::SHIFT | Qt::Key_D);
        QVERIFY(reaches(front, DeviceState::Disconnected));
        QCOMPARE(behind.status().state, DeviceState::Streaming);
        press(rig, Qt::CTRL | Qt::Key_PageUp);
        QCOMPARE(rig.currentTab(), &behind);
    }

    void noTwoCommandsShareAShortcut()
    {
        WindowRig rig;
        QVERIFY(reaches(rig.open(u"demo:slambox"_s), DeviceState::Streaming));
        QSet<QKeySequence> taken;
        for (const QAction *action : rig.window.findChildren<QAction *>()) {
            if (action->shortcut().isEmpty())
                continue;
            QVERIFY2(!taken.contains(action->shortcut()), qPrintable(action->text()));
            taken.insert(action->shortcut());
        }
        QVERIFY(taken.size() > 15);
    }

    void theLayoutIsSharedRememberedAndReset()
    {
        WindowRig rig;
        DeviceTab &first = rig.open(u"demo:rplidar"_s);
        const DeviceTab &second = rig.open(u"demo:gmapping"_s);
        const int original = sideWidth(second);
        drag(shown<QSplitter>(second, u"tab.columns"_s)->handle(1), {0, 100}, {-150, 100});
        const int dragged = sideWidth(second);
        QVERIFY(dragged > original + 100);
        rig.window.openSource(first.source());
        QVERIFY(eventually([&] { return sideWidth(first) == dragged; }));
        press(rig, Qt::CTRL | Qt::Key_I);

        MainWindow later(rig.settings, {RendererKind::Software});
        later.setWindowState(Qt::WindowNoState);
        later.resize(rig.window.size());
        later.show();
        const DeviceTab &tab = *later.openSource(first.source());
        QVERIFY(eventually([&] { return sideWidth(tab) == dragged; }));
        QVERIFY(!tab.findChild<QWidget *>(u"inspector.list"_s)->isVisible());
        later.findChild<QAction *>(u"layout.reset"_s)->trigger();
        QVERIFY(eventually([&] { return sideWidth(tab) == original; }));
        QVERIFY(tab.findChild<QWidget *>(u"inspector.list"_s)->isVisible());
    }

    void aRunningRecordingIsNotClosedUnasked()
    {
        WindowRig rig;
        const DeviceTab &tab = rig.open(u"demo:rplidar"_s);
        QVERIFY(reaches(tab, DeviceState::Streaming));
        tab.session().startRecording(rig.folder.path(u"running.pcapng"_s));
        QVERIFY(eventually([&] { return tab.isRecording(); }));
        const QSignalSpy finished(&rig.window, &MainWindow::finished);
        rig.window.close();
        QVERIFY(question(rig).text().startsWith(u"RPLIDAR demo\nA recording is running."));
        question(rig).button(QMessageBox::Cancel)->click();
        QVERIFY(rig.window.isVisible() && tab.isRecording());

        click(rig.window, u"tab.close"_s);
        QVERIFY(question(rig).text().startsWith(u"A recording is running."));
        click(rig.window, u"confirm"_s);
        QVERIFY(eventually([&] { return !rig.currentTab(); }));
        QCOMPARE(finished.count(), 0);
    }

    void aRunningExportIsNotClosedUnasked()
    {
        WindowRig rig;
        DeviceTab &tab = rig.open(u"demo:slambox"_s);
        QVERIFY(reaches(tab, DeviceState::Streaming));
        QWidget *closeButton = findShown(rig.window, u"tab.close"_s);
        rig.window.findChild<QAction *>(u"export.data"_s)->trigger();
        enterPath(rig.window, rig.folder.path(u"map.ply"_s));
        click(closeButton);
        // Only the tab's own calls are delivered, so it cannot have heard of the export's end.
        QCoreApplication::sendPostedEvents(&tab, QEvent::MetaCall);
        QCOMPARE(rig.currentTab(), &tab);
        QVERIFY(question(rig).text().startsWith(u"An export is running."));
        click(rig.window, u"confirm"_s);
        QVERIFY(eventually([&] { return rig.window.findChildren<DeviceTab *>().isEmpty(); }));
    }

    void theChannelColumnHoldsEveryName()
    {
        WindowRig rig;
        const DeviceTab &tab = rig.open(u"demo:feima"_s);
        QVERIFY(eventually([&] { return tab.status().channels.contains(u"WebSocket"_s); }));
        const auto *list = shown<QTableView>(tab, u"inspector.list"_s);
        for (const QString &name : tab.status().channels)
            QVERIFY(list->columnWidth(PacketListModel::ChannelName) >
                    list->fontMetrics().horizontalAdvance(name) + 6);
    }

    void tabGoesThroughTheControlsAsTheyStand()
    {
        WindowRig rig;
        const DeviceTab &tab = rig.open(u"demo:slambox"_s);
        QVERIFY(reaches(tab, DeviceState::Streaming));
        clickTab(tab, u"side"_s, u"Settings"_s);
        findShown(tab, u"lidar.type"_s);
        QVERIFY(qobject_cast<QTabBar *>(rig.window.focusWidget()));
        const QStringList expected{u"header.disconnect"_s, u"3D view"_s, u"cloud.size"_s, u"lidar.type"_s,
                                   u"inspector.list"_s};
        QStringList passed;
        for (int stop = 0; stop < 100 && passed.size() < expected.size(); ++stop) {
            press(rig, Qt::Key_Tab);
            const QWidget *focused = rig.window.focusWidget();
            for (const QString &name : {focused->objectName(), focused->accessibleName()}) {
                if (expected.contains(name))
                    passed += name;
            }
        }
        QCOMPARE(passed, expected);
    }

    void tabLeavesTheWindowOfQt3d()
    {
        WindowRig rig(RendererKind::Qt3d);
        const DeviceTab &tab = rig.open(u"demo:slambox"_s);
        const QWidget *next = findShown(tab, u"cloud.history"_s);
        auto *canvas = qobject_cast<QWindow *>(tab.findChild<CloudView *>()->renderer().eventTarget());
        canvas->requestActivate();
        QVERIFY(eventually([&] { return QGuiApplication::focusWindow() == canvas; }));
        QTest::keyClick(canvas, Qt::Key_Tab);
        QVERIFY(eventually([&] { return next->hasFocus(); }));
    }

    void aNarrowHeaderKeepsTheNameAndItsButtons()
    {
        WindowRig rig;
        const DeviceTab &tab = rig.open(u"demo:slambox"_s);
        const QWidget *rate = findShown(tab, u"status.point_rate"_s);
        rig.window.resize(900, 600);
        QVERIFY(eventually([&] {
            return shown<QPushButton>(tab, u"header.disconnect"_s)->text().isEmpty() && !rate->isVisible();
        }));
        const auto *title = shown<QLabel>(tab, u"status.title"_s);
        QVERIFY(
            eventually([&] { return title->width() >= title->fontMetrics().horizontalAdvance(title->text()); }));
        rig.window.resize(smallScreen);
        QVERIFY(eventually([&] {
            return !shown<QPushButton>(tab, u"header.disconnect"_s)->text().isEmpty() && rate->isVisible();
        }));
    }
};

LIDARSCOPE_TEST(HabitsWindowTest)

} // namespace lidarscope::testing

#include "habits_window_test.moc"
