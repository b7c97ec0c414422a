#include "tests/support/adapter_rig.h"
#include "tests/support/cli/program.h"
#include "tests/support/expectations.h"
#include "tests/support/reference_data.h"
#include "tests/support/registry.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/slambox_store.h"
#include "tests/support/system.h"
#include "tests/support/waiting.h"

namespace lidarscope::testing {

class CliDevicesTest : public QObject
{
    Q_OBJECT

    ScratchFolder m_folder;

private slots:
    void identifiesAnEmulatorInAnotherProcess_data()
    {
        QTest::addColumn<QString>("words");
        QTest::addColumn<QString>("start");
        QTest::newRow("terminal") << "rplidar --pty" << "rplidar:/dev/";
        QTest::newRow("tcp") << "rplidar --listen :0" << "rplidar+tcp://127.0.0.1:";
        QTest::newRow("udp") << "rplidar+udp --listen 127.0.0.1:0" << "rplidar+udp://127.0.0.1:";
    }

    void identifiesAnEmulatorInAnotherProcess()
    {
        QFETCH(QString, words);
        QFETCH(QString, start);
        skipWithoutPosix();
        Program emulator(u"emulate %1 --option model=s1"_s.arg(words).split(u' '));
        const QString address = emulator.firstLine();
        QVERIFY2(address.startsWith(start), qPrintable(address));
        const Finished run = cli(u"info % --json"_s, {address});
        EXPECT_STATUS(run, 0);
        const QJsonObject info = run.json();
        QCOMPARE(info[u"kind"].toString(), u"rplidar");
        QCOMPARE(info[u"model"].toString(), u"S1M1");
        QCOMPARE(info[u"firmware"].toString(), u"1.28");
        QCOMPARE(info[u"health"].toString(), u"good");
        emulator.terminate();
        QCOMPARE(emulator.finish().status, 0);
    }

    void writesSettingsAndReadsThemBack()
    {
        const ServedEmulator device(u"slambox"_s, Transport::Udp);
        const Finished set =
            cli(u"config set % mavlink.enabled=on mavlink.baud=57600 lidar.type=5"_s, {device.address()});
        EXPECT_STATUS(set, 0);
        const QJsonObject expected{{u"mavlink.enabled"_s, true},  {u"mavlink.baud"_s, 57600},
                                   {u"serial.enabled"_s, true},   {u"serial.baud"_s, 921600},
                                   {u"ethernet.enabled"_s, true}, {u"ethernet.port"_s, device.source.port},
                                   {u"lidar.type"_s, 5}};
        QCOMPARE(cli(u"config get % --json"_s, {device.address()}).json(), expected);
    }

    void cutsTheLinkOnlyWithYes()
    {
        const ServedEmulator device(u"slambox"_s, Transport::Serial);
        const auto baudRate = [&] { return stored(device, slambox::Section::Serial).value; };
        const Finished refused = cli(u"config set % serial.baud=115200"_s, {device.address()});
        EXPECT_STATUS(refused, 2);
        QCOMPARE(baudRate(), 921600U);
        const Finished agreed = cli(u"config set % serial.baud=115200 --yes"_s, {device.address()});
        EXPECT_STATUS(agreed, 0);
        QCOMPARE(baudRate(), 115200U);
    }

    void deviceFaultsExitWithOne_data()
    {
        QTest::addColumn<QString>("words");
        QTest::addColumn<QString>("mention");
        QTest::newRow("refused") << "config set demo:slambox?fault=refuse-writes lidar.type=2" << "refused";
        QTest::newRow("read-back") << "config set demo:slambox?fault=ignore-writes lidar.type=2" << "reads back";
        QTest::newRow("silent") << "info demo:slambox?fault=silent" << "Nothing arrives";
        QTest::newRow("missing port") << "info rplidar:/dev/lidarscope-absent" << "no serial port";
    }

    void deviceFaultsExitWithOne()
    {
        QFETCH(QString, words);
        QFETCH(QString, mention);
        const Finished run = cli(words);
        EXPECT_STATUS(run, 1);
        QVERIFY2(run.errors.count(mention) == 1, qPrintable(run.errors));
    }

    void listsAndRunsActions()
    {
        EXPECT_MENTION(QString::fromUtf8(cli(u"do demo:slambox"_s).output), u"save-pcd [save=true] [reset=false]");
        const ServedEmulator device(u"slambox"_s, Transport::Udp);
        QByteArrayList requests;
        connect(&device.as<PortEmulator>(), &PortEmulator::requestReceived, this,
                [&](const QByteArray &bytes) { requests += bytes.toHex(); });
        const Finished run = cli(u"do % save-pcd"_s, {device.address()});
        EXPECT_STATUS(run, 0);
        QCOMPARE(requests.count("fa5a3002000201003532"), 1);
    }

    void exportsALiveSurveyInTheWorldFrame()
    {
        const QString out = m_folder.path(u"survey.csv"_s);
        const Finished run = cli(u"export demo:slambox?frame=body -o % --duration 0.5"_s, {out});
        EXPECT_STATUS(run, 0);
        const QByteArrayList rows = contentsOf(out).trimmed().split('\n').sliced(1);
        QVERIFY(rows.size() > 1000);
        // In the sensor's own frame the floor would lie 1.3 m lower.
        QVERIFY(
            std::ranges::all_of(rows, [](const QByteArray &row) { return row.split(',')[2].toDouble() > -0.05; }));
    }
};

LIDARSCOPE_TEST(CliDevicesTest)

} // namespace lidarscope::testing

#include "cli_devices_test.moc"
