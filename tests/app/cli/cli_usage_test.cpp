#include "tests/support/cli/program.h"
#include "tests/support/expectations.h"
#include "tests/support/registry.h"

namespace lidarscope::testing {

class CliUsageTest : public QObject
{
    Q_OBJECT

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
        QTest::newRow("filter") << "decode demo:slambox --filter type=ping" << "Column 5";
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
};

LIDARSCOPE_TEST(CliUsageTest)

} // namespace lidarscope::testing

#include "cli_usage_test.moc"
