#include "tests/support/drawing/scenes.h"
#include "tests/support/registry.h"
#include "widgets/cloud/scene/selection.h"
#include "widgets/cloud/software/rasteriser.h"

#include <QCryptographicHash>

namespace lidarscope::testing::scenes {

class RasteriserTest : public QObject
{
    Q_OBJECT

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
        const QImage picture = Rasteriser().render(scene);
        const QList<QPoint> lit = litPixels(picture);
        QCOMPARE(lit.size(), 9);
        QCOMPARE(QRect(lit.first(), lit.last()), QRect(199, 149, 3, 3));
        for (const QPoint &place : lit)
            QCOMPARE(picture.pixel(place), colourStops.back());
    }

    void givesOnePictureOnEveryPath_data() { everyStyle(); }
    void givesOnePictureOnEveryPath()
    {
        const RenderScene scene = styledScene(1'000'030);
        const QImage plain = Rasteriser(Instructions::Portable, 1).render(scene);
        QVERIFY(litPixels(plain).size() > 50'000);
        QCOMPARE(Rasteriser(Instructions::Portable, 3).render(scene), plain);
        QCOMPARE(Rasteriser(bestInstructions(), 2).render(scene), plain);
    }

    void givesOnePictureOnEveryProcessor_data() { everyStyle(); }
    void givesOnePictureOnEveryProcessor()
    {
        // What AVX2 draws. When pictures are meant to change, take the new sums from an x86-64 computer.
        const QMap<QByteArray, QByteArray> sums{
            {"height", "cc5263b76aa8"},      {"height, lit", "5eb32023ab04"},      {"intensity", "3a2948cd0adb"},
            {"own colours", "bbf75f718516"}, {"own colours, lit", "8c25bd91895d"}, {"range", "a68475e179c4"},
            {"age", "2cb510373d8b"}};
        const QImage picture = Rasteriser().render(styledScene(1'000'030));
        const QByteArrayView bytes(picture.constBits(), picture.sizeInBytes());
        QCOMPARE(QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex().first(12),
                 sums.value(QTest::currentDataTag()));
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

} // namespace lidarscope::testing::scenes

#include "rasteriser_test.moc"
