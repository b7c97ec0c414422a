#include "tests/support/bluez/mock_bluez.h"
#include "tests/support/cli/program.h"
#include "tests/support/expectations.h"
#include "tests/support/registry.h"
#include "tests/support/scratch_folder.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace lidarscope::testing {

class CliWifiTest : public QObject
{
    Q_OBJECT

    MockBluez m_bluez;
    const QString m_serial = MockScanner().serial;

    Finished wifi(const QString &verb, const QStringList &rest = {}, const QByteArray &input = {}) const
    {
        Program program(QStringList{u"wifi"_s, verb, m_serial} + rest);
        program.write(input);
        program.closeWriteChannel();
        return program.finish();
    }

    static QJsonArray listIn(const Finished &run) { return QJsonDocument::fromJson(run.output).array(); }

private slots:
    void initTestCase()
    {
        if (const Status started = m_bluez.start(); !started)
            QSKIP(qPrintable(problem(started)));
    }

    void cleanup()
    {
        const QString stillConnected = m_bluez.world().connected;
        m_bluez.reset();
        QCOMPARE(stillConnected, QString());
    }

    void listsScanners()
    {
        const Finished scanners = cli(u"wifi devices --timeout 2"_s);
        EXPECT_STATUS(scanners, 0);
        QCOMPARE(scanners.output, m_serial.toUtf8() + "  -48 dBm\n");
        const QJsonArray all = listIn(cli(u"wifi devices --all --json --timeout 0.2"_s));
        QCOMPARE(all.size(), 2);
        QCOMPARE(all[1].toObject(),
                 (QJsonObject{{u"name"_s, u"Headset"_s}, {u"signal"_s, -70}, {u"recognised"_s, false}}));
    }

    void scans()
    {
        const Finished scan = wifi(u"scan"_s, {u"--json"_s});
        EXPECT_STATUS(scan, 0);
        QCOMPARE(listIn(scan).at(3).toObject(), (QJsonObject{{u"ssid"_s, u"Café 测绘"_s},
                                                             {u"bssid"_s, u"9c:9d:7e:89:3c:a2"_s},
                                                             {u"frequency"_s, 2462},
                                                             {u"signal"_s, -71},
                                                             {u"flags"_s, u"[ESS]"_s}}));
    }

    void joinsThenManagesTheSavedNetworks()
    {
        m_bluez.change([](BluetoothWorld &world) { world.scanner.startOn(1); });
        const Finished joined = wifi(u"join"_s, {u"Site Office"_s}, "correct horse\r\n");
        EXPECT_STATUS(joined, 0);
        QCOMPARE(joined.output, "feima://127.0.0.11\n"_ba);
        QVERIFY(!joined.errors.contains(u"horse"));
        const QJsonObject status = wifi(u"status"_s, {u"--json"_s}).json();
        QCOMPARE(status[u"wpa_state"].toString(), u"COMPLETED"_s);
        QCOMPARE(status[u"ip_address"].toString(), u"127.0.0.11"_s);

        QCOMPARE(wifi(u"select"_s, {u"0"_s}).output, "feima://127.0.0.12\n"_ba);
        QCOMPARE(wifi(u"forget"_s, {u"1"_s}).status, 0);
        QCOMPARE(wifi(u"saved"_s).output, "0  Depot  [CURRENT]\n"_ba);
        QCOMPARE(wifi(u"save"_s).status, 0);
        QCOMPARE(m_bluez.world().scanner.writes.last().value, "SAVE_CONFIG"_ba);
    }

    void failsOnTheOldNetworkAndOffersTheRetry()
    {
        m_bluez.change([](BluetoothWorld &world) {
            world.scanner.startOn(1);
            world.scanner.takesCredentialsAt = u"6a05"_s;
        });
        const Finished ignored = wifi(u"join"_s, {u"Café 测绘"_s, u"--timeout=0.1"_s});
        EXPECT_STATUS(ignored, 1);
        EXPECT_MENTION(ignored.errors, u"still on \"Depot\"");
        EXPECT_MENTION(ignored.errors, u"--alternative");
        QVERIFY(ignored.output.isEmpty());
        QCOMPARE(wifi(u"join"_s, {u"Café 测绘"_s, u"--alternative"_s}).output, "feima://127.0.0.13\n"_ba);
    }

    void namesWhatIsWrong()
    {
        const Finished wrong = wifi(u"join"_s, {u"Depot"_s, u"--timeout=0.1"_s}, "not the key\n");
        EXPECT_STATUS(wrong, 1);
        EXPECT_MENTION(wrong.errors, u"password is probably wrong");
        QVERIFY(!wrong.errors.contains(u"not the key"));

        m_bluez.change([](BluetoothWorld &world) { world.adapter = BluetoothWorld::Adapter::Off; });
        const Finished off = wifi(u"status"_s);
        EXPECT_STATUS(off, 1);
        QVERIFY2(off.errors.startsWith(u"Bluetooth is switched off."), qPrintable(off.errors));
        const Finished endless = wifi(u"join"_s, {u"Depot"_s}, QByteArray(100'000, 'x'));
        EXPECT_STATUS(endless, 2);
        EXPECT_MENTION(endless.errors, u"8 to 63");
        QCOMPARE(wifi(u"select"_s, {u"first"_s}).status, 2);
        QCOMPARE(wifi(u"join"_s).status, 2);
        QCOMPARE(wifi(u"dance"_s).status, 2);
    }

    void saysSoWithoutASystemBus()
    {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        const ScratchFolder empty;
        environment.insert(u"DBUS_SYSTEM_BUS_ADDRESS"_s, u"unix:path="_s + empty.path(u"bus"_s));
        const Finished run = Program({u"wifi"_s, u"devices"_s}, u"lidarscope-cli"_s, environment).finish();
        EXPECT_STATUS(run, 1);
        EXPECT_MENTION(run.errors, u"No Bluetooth adapter");
    }
};

LIDARSCOPE_TEST(CliWifiTest)

} // namespace lidarscope::testing

#include "cli_wifi_test.moc"
