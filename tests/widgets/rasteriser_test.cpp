#include "app/map/point_map.h"
#include "tests/support/gui/pixels.h"
#include "tests/support/registry.h"
#include "widgets/cloud/renderer.h"
#include "widgets/cloud/selection.h"
#include "widgets/cloud/software/rasteriser.h"

#include <random>

namespace lidarscope::testing {

class RasteriserTest : public QObject
{
    Q_OBJECT

    static constexpr QSize size{401, 301};

    static MapSnapshot mapOf(const std::vector<Vec3> &positions)
    {
        CloudFrame cloud;
        for (const Vec3 &position : positions)
            cloud.add(position);
        PointMap map(MapBudget::forCloudFile());
        map.add(cloud);
        return map.snapshot();
    }

    /// A ball of points with every property, in scans that came a second apart. Some intensities are no numbers.
    static MapSnapshot ball(int points)
    {
        std::minstd_rand random(7);
        std::normal_distribution<float> normal;
        PointMap map({.voxelSize = 0});
        for (int scan = 0; scan < 10; ++scan) {
            CloudFrame cloud{.time = Timestamp(scan * 1s), .attributes = {true, true}};
            for (int index = 0; index < points / 10; ++index) {
                const auto channel = [&] { return static_cast<quint8>(64 + random() % 192); };
                cloud.points.push_back({normal(random),
                                        normal(random),
                                        normal(random),
                                        index % 100 == 0 ? NAN : normal(random),
                                        {channel(), channel(), channel()}});
            }
            map.add(cloud);
        }
        return map.snapshot();
    }

    static RenderScene sceneOf(const MapSnapshot &map, const Camera &camera, ColourBy by = ColourBy::Height)
    {
        return {.projection = {camera, map.origin, size},
                .chunks = map.chunks,
                .colouring = colouringFor(map.chunks, by, {})};
    }

    static QList<QPoint> litPixels(const QImage &picture)
    {
        QList<QPoint> lit;
        for (int y = 0; y < picture.height(); ++y) {
            for (int x = 0; x < picture.width(); ++x) {
                if (picture.pixel(x, y) != qRgb(0, 0, 0))
                    lit += {x, y};
            }
        }
        return lit;
    }

    static void everyStyle()
    {
        QTest::addColumn<ColourBy>("by");
        QTest::addColumn<int>("pointSize");
        QTest::addColumn<bool>("orthographic");
        QTest::addColumn<bool>("lit");
        QTest::newRow("height") << ColourBy::Height << 1 << false << false;
        QTest::newRow("height, lit") << ColourBy::Height << 2 << false << true;
        QTest::newRow("intensity") << ColourBy::Intensity << 2 << true << false;
        QTest::newRow("own colours") << ColourBy::Rgb << 3 << false << false;
        QTest::newRow("own colours, lit") << ColourBy::Rgb << 1 << true << true;
        QTest::newRow("range") << ColourBy::Range << 4 << false << false;
        QTest::newRow("age") << ColourBy::Age << 1 << true << false;
    }

    /// The camera is inside the ball, so points lie behind it and beyond every edge.
    static RenderScene styledScene(int points)
    {
        QFETCH(ColourBy, by);
        QFETCH(int, pointSize);
        QFETCH(bool, orthographic);
        QFETCH(bool, lit);
        RenderScene scene = sceneOf(ball(points), {.distance = 3, .orthographic = orthographic}, by);
        scene.slice = {-1.5, 0.8};
        scene.pointSize = pointSize;
        scene.eyeDomeLighting = lit;
        return scene;
    }

private slots:
    void putsAPointWhereGeometrySays()
    {
        // From 10 m, a degree off the axis is 10 m times its tangent, and the view is 40° high.
        const Camera alongX{.distance = 10, .yaw = 0, .pitch = 0};
        const double offset = 10 * std::tan(radians(20)) / 2;
        const MapSnapshot map = mapOf({{0, 0, 0}, {0, offset, 0}, {10, 0, offset}, {-20, 1, 1}});
        QCOMPARE(litPixels(Rasteriser().render(sceneOf(map, alongX))),
                 (QList<QPoint>{{200, 112}, {125, 150}, {200, 150}}));

        Camera flat = alongX;
        flat.orthographic = true;
        QCOMPARE(litPixels(Rasteriser().render(sceneOf(map, flat))),
                 (QList<QPoint>{{200, 75}, {159, 109}, {125, 150}, {200, 150}}));
    }

    void theNearestPointWinsAndGrowsToItsSize()
    {
        Camera above{.distance = 10};
        above.lookFrom(Viewpoint::Top);
        RenderScene scene = sceneOf(mapOf({{0, 0, 0}, {0, 0, 1}, {0, 0, 0.5}}), above);
        scene.pointSize = 3;
        const PixelPatch patch = pixelsOf(Rasteriser().render(scene), colourStops.back());
        QCOMPARE(patch.count, 9);
        QCOMPARE(patch.centre, QPointF(200.5, 150.5));
    }

    void givesOnePictureOnEveryPath_data() { everyStyle(); }
    void givesOnePictureOnEveryPath()
    {
        const RenderScene scene = styledScene(1'000'030);
        const QImage plain = Rasteriser(Instructions::Portable, 1).render(scene);
        QVERIFY(litPixels(plain).size() > 50'000);
        QCOMPARE(Rasteriser(Instructions::Portable, 3).render(scene), plain);
        if (bestInstructions() != Instructions::Avx2)
            QSKIP("This processor has no AVX2.");
        QCOMPARE(Rasteriser(Instructions::Avx2, 2).render(scene), plain);
    }

    void agreesWithQt3d_data() { everyStyle(); }
    void agreesWithQt3d()
    {
        const RenderScene scene = styledScene(20'000);
        const auto renderer = makeQt3dRenderer([](std::size_t, std::chrono::nanoseconds) {});
        renderer->widget()->resize(size);
        renderer->widget()->show();
        renderer->draw(scene);
        const QImage theirs = waitForImage([&](ImageHandler handler) { renderer->capture(std::move(handler)); });
        const QImage ours = Rasteriser().render(scene);
        QCOMPARE(theirs.size(), size);

        // OpenGL drops a wide point whose middle is outside, and rounds positions to a 256th of a pixel.
        const QRect inner = QRect({}, size).adjusted(4, 4, -4, -4);
        QList<QPoint> lit = litPixels(ours) + litPixels(theirs);
        lit.removeIf([&](const QPoint &place) { return !inner.contains(place); });
        const auto differing = std::ranges::count_if(lit, [&](const QPoint &place) {
            const QColor one = ours.pixel(place);
            const QColor other = theirs.pixel(place);
            return std::abs(one.red() - other.red()) + std::abs(one.green() - other.green()) +
                       std::abs(one.blue() - other.blue()) >
                   20;
        });
        QVERIFY2(lit.size() > 6000 && differing < lit.size() / 30,
                 qPrintable(u"%1 of %2"_s.arg(differing).arg(lit.size())));
    }

    void lightingDarkensWhatLiesJustBehindAnEdge()
    {
        std::vector<Vec3> step;
        for (int x = -300; x < 300; ++x) {
            for (int y = -50; y < 50; ++y)
                step.push_back({x * 0.01, y * 0.01, x < 0 ? 0.0 : 1.0});
        }
        Camera above{.distance = 10, .orthographic = true};
        above.lookFrom(Viewpoint::Top);
        RenderScene scene = sceneOf(mapOf(step), above);
        const QImage flat = Rasteriser().render(scene);
        scene.eyeDomeLighting = true;
        const QImage lit = Rasteriser().render(scene);
        QVERIFY(qGray(lit.pixel(199, 150)) < qGray(flat.pixel(199, 150)) * 0.6);
        for (const int x : {150, 198, 200, 250})
            QCOMPARE(lit.pixel(x, 150), flat.pixel(x, 150));
    }

    void doesNotJitterFarFromTheOrigin()
    {
        // 3 km into a map at survey coordinates, where a float's step is a quarter of a millimetre: two pixels
        // here.
        const Vec3 distant{503'000, 5'403'000, 300};
        const MapSnapshot map = mapOf({{500'000, 5'400'000, 300}, distant});
        Rasteriser rasteriser;
        for (int step = 0; step < 100; ++step) {
            Camera camera{.target = distant, .distance = 0.05, .yaw = step * 0.1};
            camera.pan(QPointF(step, 0) / size.height());
            QCOMPARE(litPixels(rasteriser.render(sceneOf(map, camera))), (QList<QPoint>{{200 + step, 150}}));
        }
    }

    void skipsOnlyChunksThatAreOutOfSight()
    {
        std::vector<Vec3> road;
        for (int step = 0; step < 1'500'000; ++step)
            road.push_back({step * 0.001, step % 97 * 0.05, step % 89 * 0.01});
        RenderScene scene = sceneOf(mapOf(road), {.target = {700, 2, 0}, .distance = 10, .pitch = radians(70)});
        const QImage whole = Rasteriser().render(scene);
        scene.chunks = chunksInSight(scene.chunks, scene.projection, {});
        QVERIFY(countPoints(scene.chunks) < road.size() / 3);
        QCOMPARE(Rasteriser().render(scene), whole);
        QVERIFY(litPixels(whole).size() > 5000);
        QVERIFY(chunksInSight(scene.chunks, scene.projection, {5, 6}).empty());
    }

    void aBudgetTakesWholeLayers()
    {
        const MapChunks chunks = ball(32'000).chunks;
        const auto thousandsWithin = [&](std::size_t budget) {
            return qRound(static_cast<double>(countPoints(coarsestLayers(chunks, budget))) / 1000);
        };
        QCOMPARE(thousandsWithin(32'000), 32);
        QCOMPARE(thousandsWithin(31'000), 16);
        QCOMPARE(thousandsWithin(5000), 4);
        QCOMPARE(thousandsWithin(0), 1);
    }

    void strayPointsDoNotStretchTheColours()
    {
        std::vector<Vec3> wall{{0, 0, -500}, {0, 0, 900}};
        for (int step = 0; step < 1000; ++step)
            wall.push_back({0, 0, step * 0.003});
        const Colouring colouring = colouringFor(mapOf(wall).chunks, ColourBy::Height, {});
        QVERIFY(std::abs(colouring.low) < 0.25 && std::abs(colouring.high - 3) < 0.25);
    }
};

LIDARSCOPE_TEST(RasteriserTest)

} // namespace lidarscope::testing

#include "rasteriser_test.moc"
