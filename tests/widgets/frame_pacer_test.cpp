#include "tests/support/registry.h"
#include "tests/support/waiting.h"
#include "widgets/cloud/frame_pacer.h"

namespace lidarscope::testing {

class FramePacerTest : public QObject
{
    Q_OBJECT

    static constexpr std::size_t allPoints = 10'000'000;

    /// A renderer that says it takes 10 ns a point.
    struct Rig
    {
        Rig()
        {
            connect(&pacer, &FramePacer::frameDue, [this](std::size_t budget) {
                frames += std::min(budget, allPoints);
                pacer.frameBegun(frames.last() == allPoints);
                pacer.frameDrawn(frames.last(), frames.last() * 10ns);
            });
        }

        FramePacer pacer;
        QList<std::size_t> frames;
    };

private slots:
    void thinsOutWhileMovingAndFillsInAtRest()
    {
        Rig rig;
        rig.pacer.setInSight(true);
        rig.pacer.contentChanged();
        QVERIFY(eventually([&] { return rig.frames.size() == 1; }));
        QCOMPARE(rig.frames.last(), allPoints);

        QVERIFY(eventually([&] {
            rig.pacer.cameraMoved();
            QCoreApplication::processEvents();
            return rig.frames.last() < allPoints;
        }));
        QVERIFY(rig.frames.last() > 1'500'000 && rig.frames.last() < 3'300'000);
        QVERIFY(eventually([&] { return rig.frames.last() == allPoints; }));
    }

    void drawsNothingWhileHiddenOrUnchanged()
    {
        Rig hidden;
        Rig unchanged;
        Rig changing;
        hidden.pacer.contentChanged();
        unchanged.pacer.setInSight(true);
        changing.pacer.setInSight(true);
        QVERIFY(eventually([&] {
            changing.pacer.contentChanged();
            return changing.frames.size() >= 2;
        }));
        QVERIFY(hidden.frames.isEmpty() && unchanged.frames.isEmpty());
        hidden.pacer.setInSight(true);
        QVERIFY(eventually([&] { return hidden.frames.size() == 1; }));
    }

    void oneSlowFrameDoesNotFreezeTheView()
    {
        Rig rig;
        rig.pacer.setInSight(true);
        rig.pacer.frameBegun(true);
        rig.pacer.frameDrawn(1, 1h);
        rig.pacer.contentChanged();
        QVERIFY(eventually([&] { return !rig.frames.isEmpty(); }));
    }
};

LIDARSCOPE_TEST(FramePacerTest)

} // namespace lidarscope::testing

#include "frame_pacer_test.moc"
