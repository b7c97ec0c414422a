#include "app/export/export_job.h"
#include "tests/support/gui/clicks.h"
#include "tests/support/reference_data.h"
#include "tests/support/registry.h"

#include <QAction>
#include <QFileDialog>
#include <QLineEdit>
#include <QMimeData>

namespace lidarscope::testing {

class ExportWindowTest : public QObject
{
    Q_OBJECT

    /// 10,000 points 10 cm apart, each `copies` times.
    static QString savedGrid(const QTemporaryDir &folder, int copies)
    {
        QByteArray text;
        for (int index = 0; index < 10'000; ++index) {
            const auto [row, column] = std::div(index, 100);
            text += QString::asprintf("%.3f %.3f %.1f\n", 500000.001 + column * 0.1, 5e6 + row * 0.1, row * 0.1)
                        .toUtf8();
        }
        QFile file(folder.filePath(u"grid.xyz"_s));
        if (file.open(QIODevice::WriteOnly))
            file.write(text.repeated(copies));
        return file.fileName();
    }

    static void saveAs(WindowRig &rig, const QString &action, const QString &name)
    {
        rig.window.findChild<QAction *>(action)->trigger();
        auto *dialog = shown<QFileDialog>(rig.window, u"file.dialog"_s);
        auto *edit = shown<QLineEdit>(*dialog, u"fileNameEdit"_s);
        edit->setText(rig.folder.filePath(name));
        QTest::keyClick(edit, Qt::Key_Return);
    }

private slots:
    void initTestCase() { QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs); }

    void aDroppedCloudIsShownAndExportedInFull()
    {
        WindowRig rig;
        QVERIFY(!rig.window.findChild<QAction *>(u"export.data"_s)->isEnabled());
        QMimeData files;
        files.setUrls({QUrl::fromLocalFile(savedGrid(rig.folder, 3))});
        QDragEnterEvent enter({50, 50}, Qt::CopyAction, &files, Qt::LeftButton, {});
        QDropEvent drop({50, 50}, Qt::CopyAction, &files, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&rig.window, &enter);
        QCoreApplication::sendEvent(&rig.window, &drop);
        QVERIFY(rig.currentTab());
        QVERIFY(eventually([&] { return rig.currentTab()->status().state == DeviceState::Ended; }));
        QVERIFY(eventually([&] { return vividPixels(rig.cloudPicture()) > 1000; }));

        saveAs(rig, u"export.data"_s, u"all.csv"_s);
        QVERIFY(eventuallySays(rig.window, u"export"_s, u"Wrote 30000 points"_s));
        QVERIFY(contentsOf(rig.folder.filePath(u"all.csv"_s)).startsWith("x,y,z\n500000.001000,5000000.000000,"));

        saveAs(rig, u"export.view"_s, u"view"_s);
        QVERIFY(eventuallySays(rig.window, u"export"_s, u"view.png"_s));
        QVERIFY(vividPixels(QImage(rig.folder.filePath(u"view.png"_s))) > 1000);
    }

    void aCloudThatTheFinderSendsIsOpened()
    {
        WindowRig rig;
        QFileOpenEvent request(savedGrid(rig.folder, 3));
        QCoreApplication::sendEvent(qApp, &request);
        QVERIFY(rig.currentTab());
        QVERIFY(eventually([&] { return rig.currentTab()->status().state == DeviceState::Ended; }));
    }

    void aLiveTabSaysThatItsMapIsThinned()
    {
        WindowRig rig;
        const DeviceTab &tab = rig.open(u"demo:slambox"_s);
        QVERIFY(eventually([&] { return tab.status().state == DeviceState::Streaming; }));
        QVERIFY(eventually([&] { return vividPixels(rig.cloudPicture()) > 1000; }));
        saveAs(rig, u"export.data"_s, u"map"_s);
        QVERIFY(eventuallySays(rig.window, u"export"_s, u"thinned to one point in each cube of 2 cm"_s));
        QVERIFY(contentsOf(rig.folder.filePath(u"map.ply"_s)).size() > 12'000);
    }

    void aCancelledExportLeavesNoFile()
    {
        const QTemporaryDir folder;
        ExportJob job(Source{.kind = u"cloud"_s, .location = savedGrid(folder, 300)},
                      {folder.filePath(u"out.csv"_s)});
        std::optional<Result<Outcome>> outcome;
        connect(&job, &ExportJob::progressed, this, [&](int percent) {
            if (percent > 0)
                job.cancel();
        });
        connect(&job, &ExportJob::finished, this, [&] { outcome = job.result(); });
        QVERIFY(eventually([&] { return outcome.has_value(); }));
        QCOMPARE(problem(*outcome), QString());
        QVERIFY((*outcome)->message.contains(u"cancelled"));
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files), QStringList{u"grid.xyz"_s});
    }

    void qtReadsTheImageOfEachCamera()
    {
        const QTemporaryDir folder;
        ExportSink sink({folder.filePath(u"shot.png"_s)}, {});
        sink.addImage(std::make_shared<Image>(Image{{}, u"left"_s, {}, Image::Format::Grey8, 3, 2, "abcdef"}));
        sink.addImage(
            std::make_shared<Image>(Image{{}, u"disparity"_s, {}, Image::Format::Disparity16, 1, 2, "abcd"}));
        QCOMPARE(problem(sink.finish()), QString());
        const QImage left(folder.filePath(u"shot.png"_s));
        QCOMPARE(left.size(), QSize(3, 2));
        QCOMPARE(qGray(left.pixel(2, 1)), 'f');
        QCOMPARE(QImage(folder.filePath(u"shot-disparity.png"_s)).pixelColor(0, 1).rgba64().red(), 0x6463);
    }
};

LIDARSCOPE_TEST(ExportWindowTest)

} // namespace lidarscope::testing

#include "export_window_test.moc"
