#include "tests/support/gui/clicks.h"
#include "tests/support/gui/pixels.h"
#include "tests/support/gui/window_rig.h"
#include "tests/support/reference_data.h"
#include "tests/support/registry.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/waiting.h"

#include <QAction>
#include <QMimeData>

namespace lidarscope::testing {

class ExportWindowTest : public QObject
{
    Q_OBJECT

    /// 10,000 points 10 cm apart, each three times.
    static QString savedGrid(const ScratchFolder &folder)
    {
        QByteArray text;
        for (int index = 0; index < 10'000; ++index) {
            const auto [row, column] = std::div(index, 100);
            text += QString::asprintf("%.3f %.3f %.1f\n", 500000.001 + column * 0.1, 5e6 + row * 0.1, row * 0.1)
                        .toUtf8();
        }
        return folder.save(u"grid.xyz"_s, text.repeated(3));
    }

    static void saveAs(WindowRig &rig, const QString &action, const QString &name)
    {
        rig.window.findChild<QAction *>(action)->trigger();
        enterPath(rig.window, rig.folder.path(name));
    }

private slots:
    void aDroppedCloudIsShownAndExportedInFull()
    {
        WindowRig rig;
        QVERIFY(!rig.window.findChild<QAction *>(u"export.data"_s)->isEnabled());
        QMimeData files;
        files.setUrls({QUrl::fromLocalFile(savedGrid(rig.folder))});
        QDragEnterEvent enter({50, 50}, Qt::CopyAction, &files, Qt::LeftButton, {});
        QDropEvent drop({50, 50}, Qt::CopyAction, &files, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&rig.window, &enter);
        QCoreApplication::sendEvent(&rig.window, &drop);
        QVERIFY(rig.currentTab());
        QVERIFY(reaches(*rig.currentTab(), DeviceState::Ended));
        QVERIFY(eventually([&] { return vividPixels(rig.cloudPicture()) > 1000; }));

        saveAs(rig, u"export.data"_s, u"all.csv"_s);
        QVERIFY(eventuallySays(rig.window, u"export"_s, u"Wrote 30000 points"_s));
        QVERIFY(contentsOf(rig.folder.path(u"all.csv"_s)).startsWith("x,y,z\n500000.001000,5000000.000000,"));

        saveAs(rig, u"export.view"_s, u"view"_s);
        QVERIFY(eventuallySays(rig.window, u"export"_s, u"view.png"_s));
        QVERIFY(vividPixels(QImage(rig.folder.path(u"view.png"_s))) > 1000);
    }

    void aCloudThatTheFinderSendsIsOpened()
    {
        WindowRig rig;
        QFileOpenEvent request(savedGrid(rig.folder));
        QCoreApplication::sendEvent(qApp, &request);
        QVERIFY(rig.currentTab());
        QVERIFY(reaches(*rig.currentTab(), DeviceState::Ended));
    }

    void aLiveTabSaysThatItsMapIsThinned()
    {
        WindowRig rig;
        const DeviceTab &tab = rig.open(u"demo:slambox"_s);
        QVERIFY(reaches(tab, DeviceState::Streaming));
        QVERIFY(eventually([&] { return vividPixels(rig.cloudPicture()) > 1000; }));
        saveAs(rig, u"export.data"_s, u"map"_s);
        QVERIFY(eventuallySays(rig.window, u"export"_s, u"thinned to one point in each cube of 2 cm"_s));
        QVERIFY(contentsOf(rig.folder.path(u"map.ply"_s)).size() > 12'000);
    }
};

LIDARSCOPE_TEST(ExportWindowTest)

} // namespace lidarscope::testing

#include "export_window_test.moc"
