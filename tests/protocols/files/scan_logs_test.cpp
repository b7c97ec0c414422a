#include "protocols/files/player.h"
#include "tests/support/adapter_rig.h"
#include "tests/support/cli/program.h"
#include "tests/support/expectations.h"
#include "tests/support/reference_data.h"
#include "tests/support/registry.h"
#include "tests/support/scratch_folder.h"

#include <QDir>

namespace lidarscope::testing {

class ScanLogsTest : public QObject
{
    Q_OBJECT

    ScratchFolder m_folder;

private slots:
    void readsRobotLaserLines()
    {
        // A logger that writes both forms gives each scan twice.
        const FileRig log(m_folder.save(
            u"robot.clf"_s,
            "# message_name [message contents]\n"
            "FLASER 3 1 2 3 0 0 0 0 0 0 10.0 host 0.1\n"
            "ROBOTLASER1 0 -1.0 1.0 0.5 30.0 0.01 0 3 1.5 30.0 2.5 0 4 5 0.25 3.9 5 0.25 0 0 0.5 0.3 1000000 10.0 "
            "host 0.1\n"
            "ROBOTLASER1 0 -1.0 1.0 0.5 30.0 0.01 1 3 1 1 1 3 7 8 9 6 5 0 5.9 5 0 0 0 0.5 0.3 12.5 host 2.6\n"));
        QCOMPARE(log.error, QString());
        QCOMPARE(log.source->source().kind, carmenKind);
        QCOMPARE(log.scans.size(), 2);
        const std::vector<ScanSample> &beams = log.scans[0]->samples;
        QCOMPARE(beams.size(), 3U);
        QCOMPARE(beams[0].angle, -1.0F);
        QCOMPARE(beams[1].angle, -0.5F);
        QCOMPARE(beams[2].range, 2.5F);
        QVERIFY(!beams[1].isReturn());
        QCOMPARE(log.poses[0].transform.position, (Vec3{4, 5, 0}));
        QCOMPARE(log.poses[0].transform.orientation.yaw(), 0.25);
        QCOMPARE(log.poses[1].transform.position, (Vec3{6, 5, 0}));
        QCOMPARE(toSeconds(dynamic_cast<Player &>(*log.source).replayState().duration), 2.5);
        QVERIFY(log.packets.isEmpty());

        const FileRig cut(
            m_folder.save(u"cut.clf"_s, "ROBOTLASER1 0 -1.0 1.0 0.5 30.0 0.01 0 3 1.5 30.0 2.5 0 4\n"));
        EXPECT_MENTION(cut.error, u"does not fit its counts");
        EXPECT_MENTION(FileRig(m_folder.save(u"empty.clf"_s, {})).error, u"is empty");
    }

    void readsARealLogPlainOrGzipped()
    {
        SKIP_WITHOUT_REFERENCE_DATA();
        if (!isInstalled(u"gzip"_s))
            QSKIP("gzip is not installed");
        const QString path = referencePath(u"carmen/intel-corrected.log"_s);
        const QByteArray packed = runTool(u"gzip"_s, {u"-c"_s, path}).output;
        const FileRig plain(path);
        const FileRig gzipped(m_folder.save(u"intel.log.gz"_s, packed));
        QCOMPARE(gzipped.error, QString());
        QCOMPARE(plain.scans.size(), contentsOf(path).count("\nFLASER "));
        QCOMPARE(gzipped.scans.size(), plain.scans.size());
        QCOMPARE(gzipped.poses.last().transform.position, plain.poses.last().transform.position);
        EXPECT_MENTION(FileRig(m_folder.save(u"cut.log.gz"_s, packed.chopped(100))).error, u"cut short");
    }

    void readsARealKittiFolder()
    {
        SKIP_WITHOUT_REFERENCE_DATA();
        const QString path = referencePath(u"lidar3d/balm_seq"_s);
        const FileRig folder(path);
        QCOMPARE(folder.error, QString());
        const QFileInfoList files = QDir(path + u"/velodyne"_s).entryInfoList(QDir::Files, QDir::Name);
        QCOMPARE(folder.clouds.size(), files.size());
        QCOMPARE(folder.poses.size(), files.size());
        QCOMPARE(std::ssize(folder.clouds.last()->points), files.last().size() / 16);
        QCOMPARE(folder.clouds.last()->frame, ReferenceFrame::Sensor);
        QVERIFY(folder.clouds.last()->time > folder.clouds.first()->time);
    }
};

LIDARSCOPE_TEST(ScanLogsTest)

} // namespace lidarscope::testing

#include "scan_logs_test.moc"
