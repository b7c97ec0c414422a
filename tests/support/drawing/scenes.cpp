#include "tests/support/drawing/scenes.h"

#include "app/pipeline/map/point_map.h"

#include <QTest>

#include <random>

namespace lidarscope::testing::scenes {

MapSnapshot mapOf(const std::vector<Vec3> &positions)
{
    CloudFrame cloud;
    for (const Vec3 &position : positions)
        cloud.add(position);
    PointMap map(MapBudget::forCloudFile());
    map.add(cloud);
    return map.snapshot();
}

MapSnapshot ball(int points)
{
    std::minstd_rand random(7);
    // Nearly normal. The standard distributions give other numbers with each library.
    const auto normal = [&random] {
        int sum = 0;
        for (int term = 0; term < 3; ++term)
            sum += static_cast<int>(random() % 65537) - 32768;
        return static_cast<float>(sum) / 32768;
    };
    PointMap map({.voxelSize = 0});
    for (int scan = 0; scan < 10; ++scan) {
        CloudFrame cloud{.time = Timestamp(scan * 1s), .attributes = {true, true}};
        for (int index = 0; index < points / 10; ++index) {
            const auto channel = [&] { return static_cast<quint8>(64 + random() % 192); };
            cloud.points.push_back({normal(),
                                    normal(),
                                    normal(),
                                    index % 100 == 0 ? NAN : normal(),
                                    {channel(), channel(), channel()}});
        }
        map.add(cloud);
    }
    return map.snapshot();
}

RenderScene sceneOf(const MapSnapshot &map, const Camera &camera, ColourBy by)
{
    return {.projection = {camera, map.origin, size},
            .chunks = map.chunks,
            .colouring = colouringFor(map.chunks, by, {})};
}

QList<QPoint> litPixels(const QImage &picture)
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

void everyStyle()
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

RenderScene styledScene(int points)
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

} // namespace lidarscope::testing::scenes
