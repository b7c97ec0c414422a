#include "tests/support/cli/program.h"
#include "tests/support/reference_data.h"
#include "tests/support/registry.h"

#include <QTemporaryDir>

namespace lidarscope::testing {

class CliFilesTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;

    QString fileWith(const char *hex) const
    {
        QFile file(m_folder.filePath(u"dump.bin"_s));
        file.open(QIODevice::WriteOnly);
        file.write(QByteArray::fromHex(hex));
        return file.fileName();
    }

private slots:
    void wrongUsageExitsWithTwo_data()
    {
        QTest::addColumn<QString>("words");
        QTest::addColumn<QString>("mention");
        QTest::newRow("nothing") << "" << "Usage";
        QTest::newRow("command") << "frobnicate" << "no command";
        QTest::newRow("no source") << "info" << "missing";
        QTest::newRow("option") << "info demo:rplidar --fast" << "fast";
        QTest::newRow("kind") << "info demo:velodyne" << "rplidar";
        QTest::newRow("no output") << "export demo:rplidar" << "-o";
        QTest::newRow("format") << "export demo:rplidar -o scan.doc" << ".ply";
        QTest::newRow("duration") << "export demo:rplidar -o scan.csv --duration soon" << "--duration";
        QTest::newRow("key") << "config set demo:slambox serial.speed=1" << "serial.baud";
        QTest::newRow("value") << "config set demo:slambox ethernet.port=70000" << "65535";
        QTest::newRow("action") << "do demo:slambox dance" << "no action";
        QTest::newRow("destructive") << "do demo:slambox restart-lio" << "--yes";
        QTest::newRow("place") << "emulate slambox" << "--listen";
        QTest::newRow("fault") << "emulate slambox --listen :0 --fault gremlins" << "refuse-writes";
    }

    void wrongUsageExitsWithTwo()
    {
        QFETCH(QString, words);
        QFETCH(QString, mention);
        const Finished run = cli(words);
        EXPECT_STATUS(run, 2);
        EXPECT_MENTION(run.errors, mention);
        QCOMPARE(run.output, QByteArray());
    }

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

    void unreadableFilesExitWithOne()
    {
        const Finished missing = cli(u"decode % --protocol slambox"_s, {m_folder.filePath(u"absent.bin"_s)});
        EXPECT_STATUS(missing, 1);
        EXPECT_MENTION(missing.errors, u"no file");
        const Finished unknown = cli(u"info %"_s, {fileWith("00112233445566778899")});
        EXPECT_STATUS(unknown, 1);
        EXPECT_MENTION(unknown.errors, u"--protocol");
    }

    void exportsAnObjectAtNinetyDegreesToTheRight()
    {
        // A standard scan's descriptor, and nodes at 90°: one at 2 m, and one with no return.
        const QString out = m_folder.filePath(u"scan.csv"_s);
        const Finished run = cli(u"export % -o %"_s, {fileWith("a55a0500004081 3e012d401f 3e012d0000"), out});
        EXPECT_STATUS(run, 0);
        QCOMPARE(contentsOf(out).replace("-0.000000", "0.000000"),
                 "x,y,z,intensity\n0.000000,-2.000000,0.000000,60\n");
    }

    void writesNoFileWithoutPoints()
    {
        const QString out = m_folder.filePath(u"none.ply"_s);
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
        const QStringList paths{referencePath(u"slambox/stream_5mb.bin"_s), m_folder.filePath(u"all.ply"_s)};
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
};

LIDARSCOPE_TEST(CliFilesTest)

} // namespace lidarscope::testing

#include "cli_files_test.moc"
