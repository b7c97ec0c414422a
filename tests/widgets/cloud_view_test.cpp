#include "app/session/point_map.h"
#include "app/session/session.h"
#include "tests/support/gui/clicks.h"
#include "tests/support/reference_data.h"
#include "tests/support/registry.h"
#include "widgets/cloud/cloud_view.h"
#include "widgets/style/colour_map.h"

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

    static QImage pictureOf(CloudView &view)
    {
        return waitForImage([&](ImageHandler handler) { view.capture(std::move(handler)); });
    }

    static void present(CloudView &view)
    {
        view.resize(900, 500);
        view.show();
        QVERIFY(QTest::qWaitForWindowExposed(&view));
    }

    static void bothRenderers()
    {
        QTest::addColumn<RendererKind>("renderer");
        QTest::newRow("software") << RendererKind::Software;
        QTest::newRow("qt3d") << RendererKind::Qt3d;
    }

private slots:
    void initTestCase() { QCOMPARE(chooseRenderer(RendererKind::Qt3d).kind, RendererKind::Qt3d); }

    void coloursByHeightAndIntensity_data() { bothRenderers(); }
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

    void drawsTheTrajectoryAndMarkers_data() { bothRenderers(); }
    void drawsTheTrajectoryAndMarkers()
    {
        QFETCH(RendererKind, renderer);
        CloudView view(renderer);
        present(view);
        MapSnapshot map = twoPlates();
        view.setMap(map);
        QCOMPARE(pixelsOf(pictureOf(view), Qt::white).count, 0);
        map.trajectory = {{-3, 1, 0.5}, {3, 3, 0.5}};
        view.setMap(map);
        view.setMarkers({{.position = Vec3{0, 2, 0}}});
        const QImage picture = pictureOf(view);
        QVERIFY(pixelsOf(picture, Qt::white).count > 200);
        QVERIFY(pixelsOf(picture, QColor(0xff, 0x5c, 0xe1)).count > 40);
    }

    void followsTheMouseAndKeys_data() { bothRenderers(); }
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

    void survivesTabSwitchesAndClosing_data() { bothRenderers(); }
    void survivesTabSwitchesAndClosing()
    {
        QFETCH(RendererKind, renderer);
        WindowRig rig(renderer);
        const auto showsPoints = [&] {
            return eventually([&] { return vividPixels(rig.cloudPicture()) > 1000; });
        };
        for (int round = 0; round < 2; ++round) {
            rig.open(u"demo:slambox?points=1000"_s);
            QVERIFY(showsPoints());
            rig.open(u"demo:slambox?points=1001"_s);
            QVERIFY(showsPoints());
            clickTab(rig.window, u"tabs"_s, u"Start"_s);
            clickTab(rig.window, u"tabs"_s, u"SLAMBOX demo"_s);
            QVERIFY(showsPoints());
            for (const int left : {1, 0}) {
                click(rig.window, u"tab.close"_s);
                QVERIFY(eventually([&] { return rig.window.findChildren<DeviceTab *>().size() == left; }));
                QVERIFY(left == 0 || showsPoints());
            }
        }
    }

    void theUserCanOverrideTheFrame()
    {
        WindowRig rig;
        const DeviceTab &tab = rig.open(u"demo:slambox?frame=body"_s);
        MapSnapshot map;
        const QObject scope;
        connect(&tab.session(), &Session::updated, &scope,
                [&](const SessionUpdate &update) { map = update.map.value_or(map); });
        // The floor is at 0 in the world, and the sensor is carried 1.3 m above it.
        const auto floorComesTo = [&](double height) {
            return eventually(
                [&] { return !map.latestFrames.empty() && std::abs(map.bounds.min.z - height) < 0.05; });
        };
        QVERIFY(floorComesTo(0));
        choose(tab, u"cloud.frame"_s, u"Frame: world"_s);
        QVERIFY(floorComesTo(-1.3));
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

    void buildsTheRealHallFromUdp()
    {
        SKIP_WITHOUT_REFERENCE_DATA();
        const ServedEmulator device(u"slambox"_s, Transport::Udp,
                                    {.dataPath = referencePath(u"lidar3d/balm_seq"_s)});
        WindowRig rig;
        const DeviceTab &tab = rig.open(device.address());
        std::size_t points = 0;
        connect(&tab.session(), &Session::updated, this,
                [&](const SessionUpdate &update) { points = update.map ? update.map->pointCount() : points; });
        QVERIFY(eventually([&] { return points > 240'000; }));
        QVERIFY(vividPixels(rig.cloudPicture()) > 20'000);
        tab.session().disconnect(this);
    }
};

LIDARSCOPE_TEST(CloudViewTest)

} // namespace lidarscope::testing

#include "cloud_view_test.moc"
