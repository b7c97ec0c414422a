#include "protocols/devices/common/adapter.h"
#include "protocols/devices/feima/records.h"
#include "tests/app/workspace/watched.h"
#include "tests/support/registry.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/waiting.h"

#include <QSemaphore>

namespace lidarscope::testing {

class SessionPlacementTest : public QObject
{
    Q_OBJECT

    static constexpr int frames = 1000;
    static constexpr int pointsInFrame = 100;

    /// A level grid that is said to be in the world already, from a scanner 10 m above it. It takes many reads.
    static QByteArray feimaDump()
    {
        QByteArray dump;
        for (int frame = 0; frame < frames; ++frame) {
            CloudFrame cloud;
            for (int point = 0; point < pointsInFrame; ++point)
                cloud.add({frame * 0.1, point * 0.1, 0});
            dump += feima::frameRecord(feima::PoseRecord::of(frame, 1 + frame * 0.1, {{0, 0, 10}}), cloud);
        }
        return dump;
    }

    static bool endsWithEveryPointAt(const Watched &tab, double height)
    {
        return eventually([&] {
            return tab.state.status.state == DeviceState::Ended &&
                   tab.map.pointCount() == std::size_t{frames} * pointsInFrame &&
                   std::abs(tab.map.bounds.min.z - height) < 0.01 &&
                   std::abs(tab.map.bounds.max.z - height) < 0.01;
        });
    }

    /// Has the file read again, and chooses `placement` when the first cloud of that reading has come.
    static void placeInMidReading(Session &session, Placement placement)
    {
        // The session's thread is held until the calls behind are queued, so that it reads nothing between them.
        const auto queued = std::make_shared<QSemaphore>();
        session.tellAdapter([queued](Adapter &) { queued->acquire(); });
        session.setPlacement(Placement::AsReceived);
        session.tellAdapter([&session, placement](Adapter &adapter) {
            connect(
                &adapter, &Adapter::cloudReady, &adapter,
                [&session, placement] {
                    QMetaObject::invokeMethod(
                        &session, [&] { session.setPlacement(placement); }, Qt::BlockingQueuedConnection);
                },
                Qt::SingleShotConnection);
        });
        queued->release();
    }

private slots:
    void readsARawDumpAgain_data()
    {
        QTest::addColumn<bool>("isReading");
        QTest::newRow("after its end") << false;
        QTest::newRow("in mid-reading") << true;
    }

    void readsARawDumpAgain()
    {
        const QFETCH(bool, isReading);
        const ScratchFolder folder;
        Watched tab(folder.save(u"dump.bin"_s, feimaDump()));
        QVERIFY(endsWithEveryPointAt(tab, 0));
        if (isReading)
            placeInMidReading(tab.session, Placement::ByPose);
        else
            tab.session.setPlacement(Placement::ByPose);
        QVERIFY(endsWithEveryPointAt(tab, 10));
        QCOMPARE(tab.state.placement, Placement::ByPose);
        // Two whole readings, and the start of one that was given up.
        QCOMPARE(tab.ids.size() / frames, 2);
        QCOMPARE(tab.ids.size() % frames > 0, isReading);
        QVERIFY(std::ranges::adjacent_find(tab.ids, std::greater_equal()) == tab.ids.end());
    }

    void saysWhyADumpCannotBeReadAgain()
    {
        const ScratchFolder folder;
        Watched tab(folder.save(u"dump.bin"_s, feimaDump()));
        QVERIFY(endsWithEveryPointAt(tab, 0));
        QVERIFY(QFile::remove(folder.path(u"dump.bin"_s)));
        tab.session.setPlacement(Placement::ByPose);
        QVERIFY(eventually([&] { return tab.state.status.finding(u"source"_s) != nullptr; }));
    }
};

LIDARSCOPE_TEST(SessionPlacementTest)

} // namespace lidarscope::testing

#include "session_placement_test.moc"
