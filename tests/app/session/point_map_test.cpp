#include "app/session/point_map.h"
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
        PointMap map(budget);
        for (int index = 0; index < tiles; ++index) {
            map.add(tile({static_cast<double>(index), 0, 0}));
            QVERIFY(map.snapshot().pointCount() < 2 * budget);
        }
        const MapSnapshot snapshot = map.snapshot();
        QVERIFY(snapshot.voxelSize > 0.05);
        std::array<int, tiles> perTile{};
        for (const MapChunk &chunk : snapshot.chunks) {
            for (const CloudPoint &point : chunk.points())
                ++perTile.at(static_cast<std::size_t>(point.x));
        }
        const auto [least, most] = std::ranges::minmax(perTile);
        QVERIFY2(least > 0 && most < 2 * least, qPrintable(u"%1 to %2"_s.arg(least).arg(most)));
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
        const Vec3 last = snapshot.origin + snapshot.chunks.back().points().back().offset();
        QVERIFY((last - Vec3{636'000.976, 4'890'000.976, 120.001}).length() < 1e-4);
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
        QVERIFY(map.snapshot().chunks.front().points().front().x > 5);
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
