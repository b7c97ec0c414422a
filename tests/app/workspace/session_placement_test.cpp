#include "app/pipeline/open_source.h"
#include "protocols/devices/common/adapter.h"
#include "protocols/devices/feima/records.h"
#include "tests/app/workspace/watched.h"
#include "tests/support/registry.h"
#include "tests/support/reports.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/waiting.h"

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

private slots:
    void readsARawDumpAgain()
    {
        const ScratchFolder folder;
        Watched tab(folder.save(u"dump.bin"_s, feimaDump()));
        QVERIFY(endsWithEveryPointAt(tab, 0));
        tab.session.setPlacement(Placement::ByPose);
        QVERIFY(endsWithEveryPointAt(tab, 10));
        QCOMPARE(tab.ids.size(), 2 * frames);
        QVERIFY(std::ranges::adjacent_find(tab.ids, std::greater_equal()) == tab.ids.end());
    }

    void startsAgainInMidReading()
    {
        const ScratchFolder folder;
        const SourcePtr dump = openSource({.location = folder.save(u"dump.bin"_s, feimaDump())}).value();
        Reports reports;
        reports.follow(*dump);
        qsizetype givenUp = 0;
        connect(dump.get(), &MeasurementSource::restarted, [&] { givenUp = reports.clouds.size(); });
        dump->start();
        while (reports.clouds.isEmpty())
            QCoreApplication::processEvents();
        dump->readAgain();
        QVERIFY(eventually([&] { return dump->status().state == DeviceState::Ended; }));
        QVERIFY(givenUp > 0 && givenUp < frames);
        QCOMPARE(reports.clouds.size(), givenUp + frames);
        QCOMPARE(dump->status().received.packets, quint64{frames});
    }

    void saysWhyADumpCannotBeReadAgain()
    {
        const ScratchFolder folder;
        Watched tab(folder.save(u"dump.bin"_s, feimaDump()));
        QVERIFY(endsWithEveryPointAt(tab, 0));
        QVERIFY(QFile::remove(folder.path(u"dump.bin"_s)));
        tab.session.setPlacement(Placement::ByPose);
        QVERIFY(eventually([&] { return tab.state.status.finding(connectionKey) != nullptr; }));
    }
};

LIDARSCOPE_TEST(SessionPlacementTest)

} // namespace lidarscope::testing

#include "session_placement_test.moc"
