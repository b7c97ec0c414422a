#include "tests/support/cli/program.h"
#include "tests/support/expectations.h"
#include "tests/support/reference_data.h"
#include "tests/support/registry.h"
#include "tests/support/scratch_folder.h"

#include <QDir>
#include <QJsonArray>

namespace lidarscope::testing {

class CliFilesTest : public QObject
{
    Q_OBJECT

    ScratchFolder m_folder;

    QString fileWith(const char *hex) const { return m_folder.save(u"dump.bin"_s, QByteArray::fromHex(hex)); }

private slots:
    void decodeAccountsForEveryByte()
    {
        // Serial settings, three bytes of noise, a ping with a wrong checksum, an acknowledgement and half a
        // frame.
        const QString path =
            fileWith("fa5a1102000501000e10003716 010203 fa5aa0010000a184 fa5aa0000003a00100444e fa5a1103000501");
        const Finished run = cli(u"decode % --protocol slambox"_s, {path});
        EXPECT_STATUS(run, 0);
        QStringList rows;
        for (const QJsonObject &line : run.jsonLines()) {
            QCOMPARE(line.contains(u"error"), !line[u"ok"].toBool());
            rows += u"%1 %2 %3 %4"_s.arg(line[u"offset"].toInt())
                        .arg(line[u"length"].toInt())
                        .arg(line[u"type"].toString())
                        .arg(line[u"ok"].toBool());
        }
        QCOMPARE(rows.join(u", "_s),
                 u"0 13 response_serial 1, 13 3 skipped 0, 16 8 ping 0, 24 11 ack 1, 35 7 response_ethernet 0"_s);
        QCOMPARE(run.jsonLines().first()[u"fields"][u"baudrate"].toInt(), 921600);
    }

    void decodePrintsOnlyWhatAFilterMatches()
    {
        const QString path = fileWith("0102 fa5a1102000501000e10003716 fa5aa0010000a184");
        const Finished run = cli(u"decode % --protocol slambox --filter %"_s, {path, u"ok && baudrate > 9600"_s});
        EXPECT_STATUS(run, 0);
        QCOMPARE(run.jsonLines().size(), 1);
        QCOMPARE(run.jsonLines().first().value(u"offset").toInt(), 2);
    }

    void unreadableFilesExitWithOne()
    {
        const Finished missing = cli(u"decode % --protocol slambox"_s, {m_folder.path(u"absent.bin"_s)});
        EXPECT_STATUS(missing, 1);
        EXPECT_MENTION(missing.errors, u"no file");
        const Finished unknown = cli(u"info %"_s, {fileWith("00112233445566778899")});
        EXPECT_STATUS(unknown, 1);
        EXPECT_MENTION(unknown.errors, u"--protocol");
    }

    void exportsAnObjectAtNinetyDegreesToTheRight()
    {
        // A standard scan's descriptor, and nodes at 90°: one at 2 m, and one with no return.
        const QString out = m_folder.path(u"scan.csv"_s);
        const Finished run = cli(u"export % -o %"_s, {fileWith("a55a0500004081 3e012d401f 3e012d0000"), out});
        EXPECT_STATUS(run, 0);
        QCOMPARE(contentsOf(out).replace("-0.000000", "0.000000"),
                 "x,y,z,intensity\n0.000000,-2.000000,0.000000,60\n");
    }

    void writesNoFileWithoutPoints()
    {
        const QString out = m_folder.path(u"none.ply"_s);
        const Finished run = cli(u"export % -o %"_s, {fileWith("fa5aa0000003a00100444e"), out});
        EXPECT_STATUS(run, 1);
        QVERIFY(!QFile::exists(out));
    }

    void samplesEqualTheVendorsOutput()
    {
        SKIP_WITHOUT_REFERENCE_DATA();
        const Finished run = cli(u"decode % --protocol rplidar --samples"_s,
                                 {referencePath(u"rplidar/real_ultra_pyrplidar.bin"_s)});
        EXPECT_STATUS(run, 0);
        QCOMPARE(run.output, referenceFile(u"rplidar/real_ultra_pyrplidar.csv"_s));
    }

    void exportsEveryPointUnlessAskedToThin()
    {
        SKIP_WITHOUT_REFERENCE_DATA();
        const QStringList paths{referencePath(u"slambox/stream_5mb.bin"_s), m_folder.path(u"all.ply"_s)};
        const auto pointsIn = [](const QByteArray &ply) {
            return (ply.size() - ply.indexOf("end_header\n") - 11) / 16;
        };
        const Finished whole = cli(u"export % -o %"_s, paths);
        EXPECT_STATUS(whole, 0);
        QVERIFY(contentsOf(paths[1]).contains("element vertex 214000\n"));
        QCOMPARE(pointsIn(contentsOf(paths[1])), 214'000);
        const Finished thinned = cli(u"export % -o % --voxel 1"_s, paths);
        EXPECT_STATUS(thinned, 0);
        QVERIFY(pointsIn(contentsOf(paths[1])) < 21'400);
    }

    void opensACloudAndWritesNoPartOfABrokenOne()
    {
        const QByteArray rows = QByteArray("1 2 3\n-4 5 0.5\n").repeated(15'000);
        const QString site = m_folder.save(u"site.xyz"_s, rows);
        const Finished info = cli(u"info % --json"_s, {site});
        EXPECT_STATUS(info, 0);
        const QJsonObject expected{{u"kind"_s, u"cloud"_s},
                                   {u"format"_s, u"Text"_s},
                                   {u"points"_s, 30'000},
                                   {u"min"_s, QJsonArray{-4, 2, 0.5}},
                                   {u"max"_s, QJsonArray{1, 5, 3}},
                                   {u"intensity"_s, false},
                                   {u"colour"_s, false}};
        QCOMPARE(info.json(), expected);
        const Finished poses = cli(u"export % -o %"_s, {site, m_folder.path(u"part.tum"_s)});
        EXPECT_STATUS(poses, 1);
        EXPECT_MENTION(poses.errors, u"no poses");

        writeFile(site, rows + "1 2\n");
        const Finished broken = cli(u"export % -o %"_s, {site, m_folder.path(u"part.las"_s)});
        EXPECT_STATUS(broken, 1);
        EXPECT_MENTION(broken.errors, u"line 30001");
        QCOMPARE(QDir(m_folder.path()).entryList({u"part*"_s}), QStringList());
    }
};

LIDARSCOPE_TEST(CliFilesTest)

} // namespace lidarscope::testing

#include "cli_files_test.moc"
