#include "protocols/devices/gmapping/scan_placer.h"
#include "tests/support/registry.h"

namespace lidarscope::gmapping {

class GmappingPlacerTest : public QObject
{
    Q_OBJECT

    static ScanPtr scanAt(std::chrono::milliseconds arrival)
    {
        return std::make_shared<Scan2D>(Scan2D{Timestamp(arrival)});
    }

    static Pose poseAt(std::chrono::milliseconds arrival, double deviceTime, double x)
    {
        return {Timestamp(arrival), deviceTime, {{x, 0, 0}}};
    }

    ScanPlacer makePlacer()
    {
        m_placed.clear();
        return ScanPlacer([this](const Scan2D &, const std::optional<Transform> &pose) {
            m_placed += pose ? std::round(pose->position.x) : -1;
        });
    }

    QList<double> m_placed;

private slots:
    void interpolates_data()
    {
        QTest::addColumn<double>("scanTime");
        QTest::addColumn<double>("x");
        QTest::newRow("one clock: by its time") << 50.025 << 25.0;
        QTest::newRow("two clocks: by arrival") << 900.0 << 80.0;
        QTest::newRow("no time: by arrival") << 0.0 << 80.0;
    }

    void interpolates()
    {
        QFETCH(double, scanTime);
        QFETCH(double, x);
        ScanPlacer placer = makePlacer();
        placer.addPose(poseAt(0ms, 50, 0));
        placer.addScan(scanAt(80ms), scanTime);
        QVERIFY(m_placed.isEmpty());
        placer.addPose(poseAt(100ms, 50.1, 100));
        QCOMPARE(m_placed, QList<double>{x});
    }

    void usesNoStalePose()
    {
        ScanPlacer placer = makePlacer();
        placer.addScan(scanAt(0ms), 0);
        placer.addPose(poseAt(10ms, 0, 7));
        placer.addScan(scanAt(20ms), 0);
        placer.addScan(scanAt(5s), 0);
        QCOMPARE(m_placed, (QList<double>{-1, 7, -1}));
    }

    void holdsBackOnlySoMany()
    {
        ScanPlacer placer = makePlacer();
        placer.addPose(poseAt(0ms, 0, 7));
        for (int count = 0; count < 1000; ++count)
            placer.addScan(scanAt(1ms), 0);
        QVERIFY(m_placed.size() > 700);
        placer.finish();
        QCOMPARE(m_placed, QList<double>(1000, 7));
    }
};

LIDARSCOPE_TEST(GmappingPlacerTest)

} // namespace lidarscope::gmapping

#include "gmapping_placer_test.moc"
