#include "protocols/devices/common/emulation/scan_sequence.h"
#include "tests/support/expectations.h"
#include "tests/support/registry.h"
#include "tests/support/scratch_folder.h"

namespace lidarscope::testing {

class ScanSequenceTest : public QObject
{
    Q_OBJECT

    ScratchFolder m_folder;

private slots:
    void anEmulatorSurveysACloudFile()
    {
        const auto sequence =
            makeScanSequence(m_folder.save(u"site.xyz"_s, "500000 5000000 0\n500008 5000004 2\n"));
        QCOMPARE(problem(sequence), QString());
        Bounds seen;
        for (int count = 0; count < 2; ++count) {
            const auto scan = (*sequence)->next(1);
            QVERIFY(scan && scan->cloud->points.size() == 1);
            seen.include(scan->pose.apply(scan->cloud->points.front().offset()));
        }
        QVERIFY(seen.min.length() < 1e-5 && (seen.max - Vec3{8, 4, 2}).length() < 1e-5);
        QVERIFY(problem(makeScanSequence(m_folder.save(u"none.csv"_s, "x,y,z\n"))).contains(u"no points"));
    }
};

LIDARSCOPE_TEST(ScanSequenceTest)

} // namespace lidarscope::testing

#include "scan_sequence_test.moc"
