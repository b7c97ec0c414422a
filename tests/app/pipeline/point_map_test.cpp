#include "app/pipeline/map/point_map.h"
#include "tests/support/registry.h"

namespace lidarscope::testing {

class PointMapTest : public QObject
{
    Q_OBJECT

    /// A square metre of floor with a point every 2.5 cm.
    static CloudFrame tile(const Vec3 &corner)
    {
        CloudFrame cloud;
        for (int x = 0; x < 40; ++x) {
            for (int y = 0; y < 40; ++y)
                cloud.add(corner + Vec3{x * 0.025 + 0.001, y * 0.025 + 0.001, 0.001});
        }
        return cloud;
    }

private slots:
    void keepsOnePointInEachVoxel()
    {
        PointMap map;
        map.add(tile({}));
        map.add(tile({}));
        QCOMPARE(map.snapshot().pointCount(), 1600U);
    }

    void coarsensEverywhereWhenFull()
    {
        constexpr std::size_t budget = 20'000;
        constexpr int tiles = 100;
        PointMap map({.points = budget});
        for (int index = 0; index < tiles; ++index) {
            map.add(tile({static_cast<double>(index), 0, 0}));
            QVERIFY(map.snapshot().pointCount() <= budget + budget / 8);
        }
        const MapSnapshot snapshot = map.snapshot();
        QVERIFY(snapshot.voxelSize > 0.05);
        QVERIFY(snapshot.isCoarsened);
        std::array<int, tiles> perTile{};
        for (const MapChunk &chunk : snapshot.chunks) {
            for (const CloudPoint &point : chunk.points())
                ++perTile.at(static_cast<std::size_t>(point.x));
        }
        const auto [least, most] = std::ranges::minmax(perTile);
        QVERIFY2(least > 0 && most < 2 * least, qPrintable(u"%1 to %2"_s.arg(least).arg(most)));
    }

    void staysInBudgetWhenVoxelsMustGrowManyTimes()
    {
        PointMap map({.points = 1000});
        for (int frame = 0; frame < 20; ++frame) {
            CloudFrame scattered;
            for (int point = 0; point < 500; ++point)
                scattered.add({point * 3.0, frame * 3.0, 0});
            map.add(scattered);
            QVERIFY(map.snapshot().pointCount() <= 1125);
        }
        QVERIFY(map.snapshot().bounds.size().x > 1450);
    }

    void keepsAFileWholeUntilItsBudget()
    {
        PointMap map({.points = 4000, .voxelSize = 0, .recentPoints = 0});
        map.add(tile({}));
        map.add(tile({}));
        QCOMPARE(map.snapshot().pointCount(), 3200U);
        QVERIFY(!map.snapshot().isCoarsened && !map.snapshot().columns.time);
        map.add(tile({}));
        QVERIFY(map.snapshot().isCoarsened);
        QVERIFY(map.snapshot().pointCount() >= 1580 && map.snapshot().pointCount() <= 4500);
    }

    void everyLayerIsAnEvenSample()
    {
        constexpr int tiles = 50;
        PointMap map;
        for (int index = 0; index < tiles; ++index)
            map.add(tile({static_cast<double>(index), 0, 0}));
        std::array<std::array<int, tiles>, MapChunk::layers> counts{};
        for (const MapChunk &chunk : map.snapshot().chunks) {
            for (const CloudPoint &point : chunk.points())
                ++counts.at(chunk.layer).at(static_cast<std::size_t>(point.x));
        }
        for (int layer = 0; layer < MapChunk::layers; ++layer) {
            const int share = 50 << std::max(layer - 1, 0);
            for (const int count : counts.at(layer))
                QVERIFY2(std::abs(count - share) <= 4, qPrintable(u"%1 in layer %2"_s.arg(count).arg(layer)));
        }
    }

    void theSieveLosesFewCubesWhenFull()
    {
        constexpr int side = 400;
        VoxelSieve sieve(1, side * side);
        int admitted = 0;
        for (int round = 0; round < 2; ++round) {
            for (int cube = 0; cube < side * side; ++cube)
                admitted +=
                    sieve.admits({cube % side + 0.1 + round * 0.5, std::floor(1.0 * cube / side), 0}) ? 1 : 0;
        }
        QVERIFY2(admitted <= side * side && admitted > side * side * 0.995, qPrintable(QString::number(admitted)));
    }

    void keepsColourIntensityRangeAndTime()
    {
        PointMap map;
        map.add(tile({50, 0, 0}));
        CloudFrame cloud{.time = Timestamp(90s), .attributes = {true, true}, .sensorPose = Transform{{1, 2, 3}}};
        cloud.add({1, 2, 13}, 42.5, {10, 20, 30});
        map.add(cloud);
        const MapChunks chunks = map.snapshot().chunks;
        const auto chunk = std::ranges::find(chunks, 13, [](const MapChunk &one) { return one.bounds.max.z; });
        QVERIFY(chunk != chunks.end());
        const MapPoint kept = chunk->columns->at(0);
        QCOMPARE(kept.point.intensity, 42.5F);
        QCOMPARE(kept.point.colour, (Rgb{10, 20, 30}));
        QVERIFY(std::abs(metresOf(kept.range) - 10) < 0.5);
        QCOMPARE(kept.time, 90.0F);
    }

    void keepsRecentPointsUnthinnedAndBounded()
    {
        PointMap map({.recentPoints = 200'000});
        CloudFrame cloud = tile({});
        for (int frame = 0; frame < 300; ++frame)
            map.add(cloud);
        const std::size_t held = countPoints(map.snapshot().recent);
        QVERIFY(held <= 200'000 && held > 200'000 - MapColumns::capacity);

        cloud.time += 1h;
        map.add(cloud);
        QCOMPARE(countPoints(map.snapshot().recent), 1600U);
        QCOMPARE(map.snapshot().recent.front().columns->at(0).time, 3600.0F);
    }

    void leavesEarlierSnapshotsAlone()
    {
        PointMap map;
        map.add(tile({}));
        const MapSnapshot earlier = map.snapshot();
        map.add(tile({5, 0, 0}));
        QCOMPARE(earlier.pointCount(), 1600U);
        QVERIFY(std::ranges::all_of(earlier.chunks.front().points(),
                                    [](const CloudPoint &point) { return point.x < 1; }));
    }

    void keepsMillimetresAtSurveyCoordinates()
    {
        PointMap map;
        map.add(tile({636'000, 4'890'000, 120}));
        const MapSnapshot snapshot = map.snapshot();
        QVERIFY((snapshot.bounds.max - Vec3{636'000.976, 4'890'000.976, 120.001}).length() < 1e-4);
    }

    void aStrayFirstPointCostsTheRestNoPrecision()
    {
        PointMap map(MapBudget::forCloudFile());
        CloudFrame stray;
        stray.add({});
        map.add(stray);
        map.add(tile({636'000, 4'890'000, 120}));
        QCOMPARE(map.snapshot().pointCount(), 1601U);
        QVERIFY((map.snapshot().bounds.max - Vec3{636'000.976, 4'890'000.976, 120.001}).length() < 1e-4);
        QCOMPARE(map.snapshot().bounds.min, Vec3());
    }

    void replacesFramesThatDoNotAccumulate()
    {
        PointMap map;
        for (const double x : {0.0, 5.0}) {
            CloudFrame frame = tile({x, 0, 0});
            frame.accumulates = false;
            map.add(frame);
        }
        QCOMPARE(map.snapshot().pointCount(), 1600U);
        QVERIFY(map.snapshot().passing.front().points().front().x > 5);
    }

    void boundsTheTrajectoryAndKeepsItsStart()
    {
        PointMap map;
        for (int step = 0; step < 100'000; ++step)
            map.add(Pose{.transform = {{step * 0.1, 0, 0}}});
        const std::vector<Vec3> path = map.snapshot().trajectory;
        QVERIFY(path.size() <= 10'000);
        QCOMPARE(path.front().x, 0.0);
        QVERIFY(path.back().x > 9990);
    }
};

LIDARSCOPE_TEST(PointMapTest)

} // namespace lidarscope::testing

#include "point_map_test.moc"
