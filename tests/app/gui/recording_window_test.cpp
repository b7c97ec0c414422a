#include "app/gui/check_dialog.h"
#include "app/workspace/session.h"
#include "tests/support/cli/program.h"
#include "tests/support/expectations.h"
#include "tests/support/gui/clicks.h"
#include "tests/support/gui/window_rig.h"
#include "tests/support/kept_recordings.h"
#include "tests/support/registry.h"
#include "tests/support/waiting.h"
#include "widgets/status/details_panel.h"

#include <QComboBox>
#include <QPushButton>
#include <QSlider>
#include <QTextBrowser>

namespace lidarscope::testing {

class RecordingWindowTest : public QObject
{
    Q_OBJECT

    static void saveAs(const DeviceTab &tab, const QString &button, const QString &path)
    {
        click(tab, button);
        enterPath(tab, path);
    }

    static bool streams(const DeviceTab &tab)
    {
        return eventually([&] { return tab.status().reading(u"rpm"_s) > 0.0; });
    }

private slots:
    void recordsAndSavesTheLastMinutes()
    {
        WindowRig rig;
        const DeviceTab &tab = rig.open(u"demo:rplidar"_s);
        QVERIFY(streams(tab));
        saveAs(tab, u"header.record"_s, rig.folder.path(u"recorded"_s));
        auto *record = shown<QPushButton>(tab, u"header.record"_s);
        QVERIFY(eventually([&] { return record->text() >= u"0:01" && record->text().endsWith(u"kB"); }));
        click(record);
        QVERIFY(eventuallySays(tab, u"outcome"_s, u"Recorded 0:"_s));
        saveAs(tab, u"header.history"_s, rig.folder.path(u"history"_s));
        QVERIFY(eventuallySays(tab, u"outcome"_s, u"Saved the last minutes"_s));
        for (const QString &name : {u"recorded.pcapng"_s, u"history.pcapng"_s}) {
            const QJsonObject info = cli(u"info % --json"_s, {rig.folder.path(name)}).json();
            QVERIFY(info[u"packets"].toInt() > 20);
            QCOMPARE(info[u"serial"].toString(), tab.status().detail(u"serial"_s));
        }
    }

    void savesWhatCameWhileTheInspectorWasPaused()
    {
        WindowRig rig;
        const DeviceTab &tab = rig.open(u"demo:rplidar"_s);
        QVERIFY(streams(tab));
        tab.findChild<QAction *>(u"inspector.pause"_s)->setChecked(true);
        const quint64 wanted = tab.status().received.packets + 200;
        QVERIFY(eventually([&] { return tab.status().received.packets >= wanted; }));
        const QString path = rig.folder.path(u"history.pcapng"_s);
        saveAs(tab, u"header.history"_s, path);
        QVERIFY(eventuallySays(tab, u"outcome"_s, u"Saved the last minutes"_s));
        QCOMPARE_GE(cli(u"info % --json"_s, {path}).json()[u"packets"].toInteger(), static_cast<qint64>(wanted));
    }

    void plotsAndChecksARecording()
    {
        WindowRig rig;
        const DeviceTab &tab = rig.open(QFINDTESTDATA("recordings/v1-events.pcapng"));
        QStringList findings;
        qsizetype speeds = 0;
        const QObject scope;
        connect(&tab.session(), &Session::updated, &scope, [&](const SessionUpdate &update) {
            for (const SessionUpdate::Readings &moment : update.readings)
                speeds += findByKey(moment.values, u"rpm"_s) ? 1 : 0;
            for (const Finding &finding : tab.status().findings)
                findings += finding.key;
        });
        QVERIFY(reaches(tab, DeviceState::Ended));
        QCOMPARE_GE(speeds, 8);
        QVERIFY(eventuallySays(tab, u"status.rpm"_s, u" rpm"_s));
        QCOMPARE(tab.findChild<DetailsPanel *>()->findItems(u"Rotation"_s, Qt::MatchRecursive).size(), 1);
        QVERIFY(findings.contains(connectionKey));
        CheckDialog::showFor(*rig.currentTab());
        click(tab, u"check.start"_s);
        QVERIFY(eventually([&] {
            return tab.findChild<QTextBrowser *>(u"check.report"_s)->toPlainText().contains(u"Connection");
        }));
    }

    void closingEndsARecordingWhole()
    {
        WindowRig rig;
        const DeviceTab &tab = rig.open(u"demo:rplidar"_s);
        QVERIFY(streams(tab));
        const QString path = rig.folder.path(u"recorded.pcapng"_s);
        saveAs(tab, u"header.record"_s, path);
        QVERIFY(eventually([&] { return QFileInfo(path).size() > 10'000; }));
        rig.window.close();
        click(rig.window, u"confirm"_s);
        QVERIFY(eventually([&] {
            const Finished decoded = cli(u"decode %"_s, {path});
            // The recording began after the handshake, so only the farewell can hold a stop.
            return decoded.output.contains("\"stop\"") && decoded.errors.isEmpty();
        }));
    }

    void playsSeeksAndSteps()
    {
        WindowRig rig;
        const DeviceTab &tab = rig.open(keptRecording(u"rplidar"_s));
        QVERIFY(reaches(tab, DeviceState::Ended));
        QVERIFY(!tab.findChild<QWidget *>(u"header.record"_s)->isVisible());
        const quint64 allPackets = tab.status().received.packets;
        auto *timeline = shown<QSlider>(tab, u"replay.timeline"_s);
        QVERIFY(eventually([&] { return timeline->value() == timeline->maximum(); }));

        QTest::mouseClick(timeline, Qt::LeftButton);
        QVERIFY(eventually([&] {
            const quint64 packets = tab.status().received.packets;
            return tab.status().isConnected() && packets > 0 && packets < allPackets;
        }));
        const int middle = timeline->value();
        QVERIFY2(std::abs(middle - timeline->maximum() / 2) < timeline->maximum() / 20,
                 qPrintable(u"%1 in %2 pixels"_s.arg(middle).arg(timeline->width())));
        clickTool(tab, u"replay.step"_s);
        QVERIFY(eventually([&] { return timeline->value() > middle; }));
        QVERIFY(timeline->value() < timeline->maximum() && tab.status().isConnected());
        auto *speed = shown<QComboBox>(tab, u"replay.speed"_s);
        QTest::keyClick(speed, Qt::Key_Down);
        QCOMPARE(speed->currentText(), u"2×"_s);
        clickTool(tab, u"replay.play"_s);
        QVERIFY(reaches(tab, DeviceState::Ended));
    }
};

LIDARSCOPE_TEST(RecordingWindowTest)

} // namespace lidarscope::testing

#include "recording_window_test.moc"
