#include "protocols/devices/common/emulation/building.h"
#include "tests/support/registry.h"

namespace lidarscope::testing {

class BuildingTest : public QObject
{
    Q_OBJECT

private slots:
    void raysStopAtTheNearestSurface()
    {
        Scene scene;
        scene.addBox({-5, -5, 0}, {-4, 5, 2}, {10});
        scene.addColumn({3, 0, 0}, 1, 2, {20});
        const auto distance = [&](const Vec3 &from, const Vec3 &direction) {
            return scene.cast(from, direction).value_or(Hit{-1}).distance;
        };
        QCOMPARE(distance({0, 0, 1}, {-1, 0, 0}), 4.0);
        QCOMPARE(distance({0, 0.6, 1}, {1, 0, 0}), 2.2);
        QCOMPARE(distance({0, 0, 1}, {0, 0, -1}), 1.0);
        QCOMPARE(distance({3, 0, 5}, {0, 0, -1}), 3.0);
        QCOMPARE(distance({3.9, 0.9, 5}, {0, 0, -1}), 5.0);
        QCOMPARE(distance({0, 0, 1}, {0, 1, 0}), -1.0);
    }

    void theSurveyorKeepsClearOfEverySolid()
    {
        const Scene scene = makeBuilding();
        for (const double height : {0.2, 1.05, 1.3}) {
            for (int step = 0; step < 2000; ++step) {
                const Vec3 position = surveyorPose(step * 0.025, height).position;
                QVERIFY((surveyorPose((step + 1) * 0.025, height).position - position).length() < 0.05);
                for (int angle = 0; angle < 360; angle += 30) {
                    const auto hit = scene.cast(position, {std::cos(radians(angle)), std::sin(radians(angle)), 0});
                    QVERIFY2(hit && hit->distance > 0.25, qPrintable(u"%1, %2"_s.arg(position.x).arg(position.y)));
                }
            }
        }
    }
};

LIDARSCOPE_TEST(BuildingTest)

} // namespace lidarscope::testing

#include "building_test.moc"
