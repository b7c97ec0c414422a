#include "app/pipeline/map/point_map.h"
#include "tests/support/cli/program.h"
#include "tests/support/gui/clicks.h"
#include "tests/support/gui/pixels.h"
#include "tests/support/registry.h"
#include "widgets/cloud/cloud_view.h"
#include "widgets/colours/colour_map.h"

#include <QAction>
#include <QWindow>

namespace lidarscope::testing {

class CloudViewTest : public QObject
{
    Q_OBJECT

    static QColor lowest() { return colourStops.front(); }
    static QColor highest() { return colourStops.back(); }

    /// Two plates: a low, bright one to the west and a high, dim one to the north-east.
    static MapSnapshot twoPlates(const Vec3 &origin = {})
    {
        CloudFrame cloud{.attributes = {.intensity = true}};
        for (int x = 0; x < 40; ++x) {
            for (int y = 0; y < 40; ++y) {
                cloud.add(origin + Vec3{-4 + x * 0.03, y * 0.03, 0}, 100);
                cloud.add(origin + Vec3{3 + x * 0.03, 3 + y * 0.03, 1}, 0);
            }
        }
        PointMap map;
        map.add(cloud);
        return map.snapshot();
    }

    static void present(CloudView &view)
    {
        showAt(view, {900, 500});
        // Shading would keep pixels from having the colours that are looked for.
        press(view, Qt::Key_L);
    }

    static void press(CloudView &view, Qt::Key key)
    {
        QKeyEvent event(QEvent::KeyPress, key, {});
        QCoreApplication::sendEvent(view.renderer().eventTarget(), &event);
    }

    /// `pixel` is one of the picture's.
    static void clickAt(CloudView &view, const QPointF &pixel)
    {
        const QPointF place = pixel / view.devicePixelRatioF();
        for (const QEvent::Type type : {QEvent::MouseButtonPress, QEvent::MouseButtonRelease}) {
            QMouseEvent event(type, place, place, Qt::LeftButton, {}, {});
            QCoreApplication::sendEvent(view.renderer().eventTarget(), &event);
        }
    }

    /// One scan a second, each a plate further east and a metre higher than the last.
    static MapSnapshot stairs(int steps)
    {
        PointMap map;
        for (int step = 0; step < steps; ++step) {
            CloudFrame cloud{.time = Timestamp(step * 1s)};
            for (int point = 0; point < 400; ++point)
                cloud.add({step * 2 + point % 20 * 0.05, std::floor(point / 20.0) * 0.05, 1.0 * step});
            map.add(cloud);
            map.add(Pose{.transform = {{step * 2.0, -1, 1.0 * step}}});
        }
        return map.snapshot();
    }

private slots:
    void initTestCase() { QCOMPARE(chooseRenderer(RendererKind::Qt3d).kind, RendererKind::Qt3d); }

    void coloursByHeightAndIntensity_data() { addRendererRows(); }
    void coloursByHeightAndIntensity()
    {
        QFETCH(RendererKind, renderer);
        CloudView view(renderer);
        present(view);
        view.setMap(twoPlates({500'000, 4'000'000, 0}));
        view.lookDown();
        const QImage byHeight = pictureOf(view);
        const PixelPatch low = pixelsOf(byHeight, lowest());
        const PixelPatch high = pixelsOf(byHeight, highest());
        QVERIFY2(low.count > 1500 && high.count > 1500, qPrintable(u"%1, %2"_s.arg(low.count).arg(high.count)));
        QVERIFY(high.centre.x() > low.centre.x() + 200);
        QVERIFY(high.centre.y() < low.centre.y() - 100);

        choose(view, u"cloud.colour"_s, u"Intensity"_s);
        QCOMPARE(pixelsOf(pictureOf(view), highest()).centre, low.centre);
    }

    void bothRenderersPutPointsInTheSamePlaces()
    {
        QList<PixelPatch> patches;
        for (const RendererKind renderer : {RendererKind::Software, RendererKind::Qt3d}) {
            CloudView view(renderer);
            present(view);
            view.setMap(twoPlates());
            patches += pixelsOf(pictureOf(view), highest());
        }
        QVERIFY(patches[0].count > 500);
        QVERIFY(std::abs(patches[0].count - patches[1].count) < patches[0].count / 20);
        QVERIFY((patches[0].centre - patches[1].centre).manhattanLength() < 1);
    }

    void tellsCoordinatesAndMeasures_data() { addRendererRows(); }
    void tellsCoordinatesAndMeasures()
    {
        QFETCH(RendererKind, renderer);
        CloudView view(renderer);
        present(view);
        CloudFrame cloud;
        cloud.add({636'000.125, 4'890'000.25, 100});
        cloud.add({636'003.125, 4'890'004.25, 112});
        PointMap map(MapBudget::forCloudFile());
        map.add(cloud);
        view.setMap(map.snapshot());
        const QImage picture = pictureOf(view);
        const double scale = view.devicePixelRatioF();
        QCOMPARE(picture.size(), view.renderer().widget()->size() * scale);
        const PixelPatch low = pixelsOf(picture, lowest());
        // A small file has points of 2 px.
        QCOMPARE(low.count, qRound(4 * scale * scale));

        clickAt(view, low.centre + QPointF(3, -2));
        QVERIFY(eventuallySays(view, u"cloud.readout"_s, u"x 636000.125   y 4890000.250   z 100.000 m"_s));
        QVERIFY((pixelsOf(pictureOf(view), darkColours.text).centre - low.centre).manhattanLength() < 3);
        clickAt(view, low.centre + QPointF(40, 0));
        QCOMPARE(findShown(view, u"cloud.readout"_s)->property("text"), QString());

        clickTool(view, u"ruler"_s);
        clickAt(view, low.centre);
        clickAt(view, pixelsOf(picture, highest()).centre);
        QVERIFY(eventuallySays(view, u"cloud.readout"_s, u"13.000 m (horizontal 5.000 m, vertical 12.000 m)"_s));
        QVERIFY(pixelsOf(pictureOf(view), darkColours.text).count > 200);
    }

    void isRightAtOtherScales_data()
    {
        QTest::addColumn<QString>("scale");
        QTest::newRow("1.5") << "1.5";
        QTest::newRow("2") << "2";
    }

    void isRightAtOtherScales()
    {
        QFETCH(QString, scale);
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert(u"QT_SCALE_FACTOR"_s, scale);
        const Finished run =
            Program({u"cloud_view_test"_s, u"tellsCoordinatesAndMeasures"_s}, u"test-gui"_s, environment).finish();
        QVERIFY2(run.status == 0 && run.output.contains("4 passed"), run.output.constData());
    }

    void showsTheLatestFrameOrTheLastSeconds_data() { addRendererRows(); }
    void showsTheLatestFrameOrTheLastSeconds()
    {
        QFETCH(RendererKind, renderer);
        CloudView view(renderer);
        present(view);
        MapSnapshot map = stairs(6);
        map.pose.reset();
        view.setMap(map);
        view.lookDown();
        for (const auto &[entry, steps] :
             {std::pair(u"Latest frame"_s, 1), {u"Last 3 s"_s, 4}, {u"Everything"_s, 6}}) {
            choose(view, u"cloud.history"_s, entry);
            QCOMPARE(vividPixels(pictureOf(view)), 400 * steps);
        }
        choose(view, u"cloud.colour"_s, u"Age"_s);
        const QImage byAge = pictureOf(view);
        QVERIFY(pixelsOf(byAge, highest()).centre.x() > pixelsOf(byAge, lowest()).centre.x() + 400);
    }

    void slicesByHeight_data() { addRendererRows(); }
    void slicesByHeight()
    {
        QFETCH(RendererKind, renderer);
        CloudView view(renderer);
        present(view);
        MapSnapshot map = stairs(4);
        map.pose.reset();
        view.setMap(map);
        view.lookDown();
        clickTool(view, u"cloud.slice"_s);
        typeInto(view, u"slice.height"_s, u"2.5"_s);
        QCOMPARE(vividPixels(pictureOf(view)), 0);
        typeInto(view, u"slice.thickness"_s, u"1.2"_s);
        QCOMPARE(vividPixels(pictureOf(view)), 800);
        clickTool(view, u"cloud.slice"_s);
        QCOMPARE(vividPixels(pictureOf(view)), 1600);
    }

    void looksFromTheFrontAndTheSideWithoutPerspective()
    {
        CloudView view(RendererKind::Software);
        present(view);
        view.setMap(twoPlates());
        for (const Qt::Key key : {Qt::Key_1, Qt::Key_2}) {
            press(view, key);
            const QImage picture = pictureOf(view);
            const QPointF apart = pixelsOf(picture, highest()).centre - pixelsOf(picture, lowest()).centre;
            QVERIFY2(std::abs(apart.x() / -apart.y() - (key == Qt::Key_1 ? 7 : 3)) < 0.1,
                     qPrintable(u"%1, %2"_s.arg(apart.x()).arg(apart.y())));
        }
        press(view, Qt::Key_Left);
        QVERIFY(!view.camera().orthographic);
        press(view, Qt::Key_O);
        press(view, Qt::Key_Left);
        QVERIFY(view.camera().orthographic);
    }

    void followsTheSensorUntilPanned()
    {
        CloudView view(RendererKind::Software);
        present(view);
        view.setMap(stairs(2));
        clickTool(view, u"cloud.follow"_s);
        press(view, Qt::Key_Left);
        press(view, Qt::Key_Plus);
        view.setMap(stairs(5));
        pictureOf(view);
        QCOMPARE(view.camera().target, (Vec3{8, -1, 4}));
        drag(view.renderer().widget(), {100, 100}, {150, 100}, Qt::RightButton);
        QVERIFY(!view.findChild<QAction *>(u"cloud.follow"_s)->isChecked());
    }

    void uploadsAGrowingMapAndDropsAnOldOne()
    {
        CloudView view(RendererKind::Qt3d);
        present(view);
        view.lookDown();
        for (int round = 0; round < 2; ++round) {
            PointMap map;
            for (int row = 1; row <= 3; ++row) {
                CloudFrame cloud;
                for (int point = 0; point < 50 + round; ++point)
                    cloud.add({point * 0.1, 1.0 * row, 0});
                map.add(cloud);
                view.setMap(map.snapshot());
                // The points of a flat map are 2 x 2 pixels.
                QCOMPARE(vividPixels(pictureOf(view)), 4 * (50 + round) * row);
            }
        }
    }

    void saysWhenTheMapIsCoarsened()
    {
        CloudView view(RendererKind::Software);
        present(view);
        MapSnapshot map = twoPlates();
        map.isCoarsened = true;
        map.voxelSize = 0.08;
        view.setMap(map);
        QVERIFY(eventuallySays(view, u"cloud.summary"_s, u"coarsened to 8 cm"_s));
    }

    void drawsTheTrajectoryAndMarkers_data() { addRendererRows(); }
    void drawsTheTrajectoryAndMarkers()
    {
        QFETCH(RendererKind, renderer);
        CloudView view(renderer);
        present(view);
        MapSnapshot map = twoPlates();
        view.setMap(map);
        QCOMPARE(pixelsOf(pictureOf(view), darkColours.text).count, 0);
        map.trajectory = {{-3, 1, 0.5}, {3, 3, 0.5}};
        view.setMap(map);
        view.setMarkers({{.position = Vec3{0, 2, 0}}});
        const QImage picture = pictureOf(view);
        QVERIFY(pixelsOf(picture, darkColours.text).count > 200);
        QVERIFY(pixelsOf(picture, QColor(0xe8, 0x38, 0xc8)).count > 40);
    }

    void followsTheMouseAndKeys_data() { addRendererRows(); }
    void followsTheMouseAndKeys()
    {
        QFETCH(RendererKind, renderer);
        CloudView view(renderer);
        present(view);
        view.setMap(twoPlates());
        view.lookDown();
        const auto plate = [&] { return pixelsOf(pictureOf(view), lowest()).centre; };
        const QPointF fitted = plate();
        auto *own = qobject_cast<QWindow *>(view.renderer().eventTarget());
        QWindow *window = own ? own : view.windowHandle();
        const auto dragWith = [&](Qt::MouseButton button, const QPoint &by) {
            QTest::mousePress(window, button, {}, {300, 200});
            QTest::mouseMove(window, QPoint(300, 200) + by);
            QTest::mouseRelease(window, button, {}, QPoint(300, 200) + by);
        };

        dragWith(Qt::RightButton, {80, -30});
        QVERIFY((plate() - fitted - QPointF(80, -30)).manhattanLength() < 12);
        QTest::mouseDClick(window, Qt::LeftButton, {}, {300, 200});
        QCOMPARE(plate(), fitted);

        // A drag of the view's height is half a turn, which brings the western plate to the right.
        dragWith(Qt::LeftButton, {view.renderer().widget()->height(), 0});
        QVERIFY(plate().x() > view.width() / 2.0 + 100);
        const double distance = view.camera().distance;
        QWheelEvent wheel({300, 200}, {}, {}, {0, 120}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(view.renderer().eventTarget(), &wheel);
        QVERIFY(view.camera().distance < distance);
    }

    void usesOwnColoursOnlyWhileEveryPointHasOne()
    {
        CloudView view(RendererKind::Software);
        present(view);
        PointMap map;
        for (const bool coloured : {true, false}) {
            CloudFrame cloud{.attributes = {.colour = coloured}};
            cloud.add({0, 0, coloured ? 0.0 : 1.0});
            map.add(cloud);
            view.setMap(map.snapshot());
            QCOMPARE(findShown(view, u"cloud.colour"_s)->property("currentText"),
                     coloured ? u"Own colours"_s : u"Height"_s);
        }
    }

    void aClickPicksWhatIsDrawnThere_data() { addRendererRows(); }
    void aClickPicksWhatIsDrawnThere()
    {
        QFETCH(RendererKind, renderer);
        const Rgb magenta{255, 0, 255};
        auto cloud = std::make_shared<CloudFrame>(CloudFrame{
            .attributes = {.colour = true}, .pieces = {{PacketId{7}, 0, 16}}, .pointOffsets = {10, 26, 42}});
        cloud->add({500'000, 4'000'000, 0});
        cloud->add({500'003, 4'000'001, 1}, 0, magenta);
        cloud->add({500'005, 4'000'005, 2});
        PointMap map;
        map.add(cloud);
        CloudView view(renderer);
        view.setMap(map.snapshot());
        showAt(view, {900, 500});
        QList<PointOrigin> picked;
        connect(&view, &CloudView::pointClicked, this, [&](const PointOrigin &origin) { picked += origin; });
        const PixelPatch drawn = pixelsOf(pictureOf(view), Qt::magenta);
        QVERIFY(drawn.count > 0);
        for (const QPoint &place : {drawn.centre.toPoint(), QPoint(3, 3)}) {
            if (auto *window = qobject_cast<QWindow *>(view.renderer().eventTarget()))
                QTest::mouseClick(window, Qt::LeftButton, {}, place);
            else
                QTest::mouseClick(view.renderer().widget(), Qt::LeftButton, {}, place);
        }
        QCOMPARE(picked.size(), 1);
        QCOMPARE(picked[0].packet, PacketId{7});
        QCOMPARE(picked[0].bytes, (ByteRange{26, 16}));
    }
};

LIDARSCOPE_TEST(CloudViewTest)

} // namespace lidarscope::testing

#include "cloud_view_test.moc"
