#include "protocols/devices/feima/wifi/setup.h"
#include "tests/support/bluez/mock_bluez.h"
#include "tests/support/expectations.h"
#include "tests/support/registry.h"
#include "tests/support/waiting.h"

namespace lidarscope::feima_wifi {

using testing::BluetoothWorld;
using testing::eventually;
using testing::problem;

/// The real Qt Bluetooth stack against a mock BlueZ.
class WifiSetupTest : public QObject
{
    Q_OBJECT

    static constexpr Timings brisk{.scan = 10ms, .poll = 10ms, .settle = 50ms};
    static constexpr Timings impatient{.search = 300ms, .scan = 10ms, .poll = 10ms, .join = 300ms};

    testing::MockBluez m_bluez;
    const QString m_serial = testing::MockScanner().serial;
    const WifiCredentials m_office{u"Site Office"_s, u"correct horse"_s};
    std::unique_ptr<WifiSetup> m_setup;
    QList<Packet> m_packets;
    QList<Error> m_losses;

    /// The error's text, if the operation fails.
    template <typename Operation, typename... Arguments>
    QString run(Operation operation, const Arguments &...arguments)
    {
        return problem(
            testing::outcomeOf([&](const Completion &done) { (*m_setup.*operation)(arguments..., done); }));
    }

    QString join(const WifiCredentials &credentials, WifiSetup::Route route = WifiSetup::Route::Usual)
    {
        return run(&WifiSetup::join, credentials, route);
    }

    void make(const Timings &timings)
    {
        m_setup = makeWifiSetup(timings);
        connect(m_setup.get(), &WifiSetup::packetSeen, this,
                [this](const Packet &packet) { m_packets.append(packet); });
        connect(m_setup.get(), &WifiSetup::linkLost, this, [this](const Error &error) { m_losses.append(error); });
    }

    QString open(Timings timings = brisk)
    {
        timings.search = brisk.search;
        make(timings);
        return run(&WifiSetup::connectToDevice, m_serial);
    }

private slots:
    void initTestCase()
    {
        if (const Status started = m_bluez.start(); !started)
            QSKIP(qPrintable(problem(started)));
    }

    void cleanup()
    {
        m_setup.reset();
        QVERIFY(
            eventually([this] { return m_bluez.world().connected.isEmpty() && !m_bluez.world().discovering; }));
        m_bluez.reset();
        m_packets.clear();
        m_losses.clear();
    }

    void listsScannersFirstAndNamelessDevicesNever()
    {
        make(brisk);
        m_setup->search({});
        QVERIFY(eventually([this] { return m_setup->state().nearby.size() >= 2; }));
        m_setup->cancel();
        QCOMPARE(m_setup->state().nearby,
                 (QList<NearbyDevice>{{m_serial, -48, true}, {u"Headset"_s, -70, false}}));

        // BlueZ drops the devices of a search after a while.
        QVERIFY(eventually([this] { return !m_bluez.world().discovering; }));
        m_bluez.reset();
        QCOMPARE(run(&WifiSetup::connectToDevice, m_serial.toLower()), QString());
    }

    /// The mock gives the name that Windows does, and like Qt there never says that it has changed.
    void searchesAgainForANameThatCameLate()
    {
        m_bluez.change([](BluetoothWorld &world) { world.firstName = u"Bluetooth 50:41:1c:b5:3b:c3"_s; });
        QCOMPARE(open(), QString());
        QCOMPARE(m_setup->state().nearby,
                 (QList<NearbyDevice>{{m_serial, -48, true}, {u"Headset"_s, -70, false}}));
    }

    void scansNetworks()
    {
        QCOMPARE(open(), QString());
        QCOMPARE(run(&WifiSetup::scanNetworks), QString());
        QStringList rows;
        for (const WifiNetwork &each : m_setup->state().networks)
            rows.append(u"%1|%2|%3|%4"_s.arg(each.ssid, each.bandName(), each.securityName()).arg(each.signal));
        QCOMPARE(rows.mid(0, 4), (QStringList{u"Site Office|5 GHz|WPA2|-36"_s, u"Depot|2.4 GHz|WPA2|-58"_s,
                                              u"|5 GHz|WPA2|-64"_s, u"Café 测绘|2.4 GHz|Open|-71"_s}));
    }

    void joins_data()
    {
        QTest::addColumn<QString>("ssid");
        QTest::addColumn<QString>("password");
        QTest::addColumn<QString>("flags");
        QTest::addColumn<QString>("address");
        QTest::newRow("listed") << "Site Office" << "correct horse" << "read write-without-response"
                                << "feima://127.0.0.11";
        QTest::newRow("hidden") << "Backstage" << "not-listed" << "read write" << "feima://127.0.0.14";
        QTest::newRow("open") << "Café 测绘" << "" << "write-without-response" << "feima://127.0.0.13";
    }

    void joins()
    {
        QFETCH(QString, ssid);
        QFETCH(QString, password);
        QFETCH(QString, flags);
        m_bluez.change([&](BluetoothWorld &world) {
            world.flags = flags.split(u' ');
            world.scanner.startOn(1);
        });
        QCOMPARE(open(), QString());
        QCOMPARE(join({ssid, password}), QString());
        QTEST(m_setup->deviceAddress(), "address");

        const auto writes = m_bluez.world().scanner.writes;
        QCOMPARE(writes.size(), 1);
        QCOMPARE(writes[0].characteristic, u"6a04"_s);
        QCOMPARE(writes[0].value, "ssid=" + ssid.toUtf8() + " passwd=" + password.toUtf8());
        QCOMPARE(writes[0].withResponse, flags.endsWith(u"write"));
        QCOMPARE(m_packets.at(1).bytes,
                 "ssid=" + ssid.toUtf8() + (password.isEmpty() ? " passwd=" : " passwd=********"));
    }

    void saysWhyAJoinFailed_data()
    {
        QTest::addColumn<QString>("ssid");
        QTest::addColumn<QString>("mention");
        QTest::newRow("wrong password") << "Depot" << "password is probably wrong";
        QTest::newRow("no such network") << "Nowhere" << "out of range";
        QTest::newRow("no DHCP") << "No DHCP" << "given no address";
    }

    void saysWhyAJoinFailed()
    {
        QFETCH(QString, ssid);
        QFETCH(QString, mention);
        QCOMPARE(open(impatient), QString());
        const QString message = join({ssid, u"lease-less"_s});
        EXPECT_MENTION(message, mention);
        QVERIFY(!message.contains(u"lease-less"));
        QCOMPARE(m_setup->deviceAddress(), QString());
    }

    void stayingOnTheOldNetworkIsNoJoinAndTheRetryIs()
    {
        m_bluez.change([](BluetoothWorld &world) {
            world.scanner.startOn(1);
            world.scanner.takesCredentialsAt = u"6a05"_s;
        });
        QCOMPARE(open(impatient), QString());
        EXPECT_MENTION(join(m_office), u"still on \"Depot\". Its status never changed");
        QCOMPARE(run(&WifiSetup::disconnectFromDevice), QString());

        QCOMPARE(open(), QString());
        QCOMPARE(join(m_office, WifiSetup::Route::Alternative), QString());
        QCOMPARE(m_setup->deviceAddress(), u"feima://127.0.0.11"_s);
        for (const Packet &packet : std::as_const(m_packets))
            QVERIFY(!packet.bytes.contains("horse"));
        QVERIFY(m_losses.isEmpty());
    }

    void sendsNothingThatItRefuses()
    {
        QCOMPARE(open(), QString());
        EXPECT_MENTION(join({u"a passwd=b"_s, u"12345678"_s}), u"no quoting");
        EXPECT_MENTION(run(&WifiSetup::select, 7), u"no saved network with the id 7");
        QVERIFY(m_bluez.world().scanner.writes.isEmpty());
    }

    void selectsForgetsAndSaves()
    {
        m_bluez.change([](BluetoothWorld &world) {
            world.scanner.startOn(1);
            world.scanner.saved.append(0);
        });
        QCOMPARE(open(), QString());
        QCOMPARE(run(&WifiSetup::select, 1), QString());
        QCOMPARE(m_setup->state().status.ssid, m_office.ssid);
        QCOMPARE(run(&WifiSetup::forget, 0), QString());
        QCOMPARE(m_setup->state().saved,
                 (QList<SavedNetwork>{{1, m_office.ssid, u"any"_s, u"[CURRENT]"_s, true}}));
        QCOMPARE(run(&WifiSetup::saveConfiguration), QString());
        QCOMPARE(m_bluez.world().scanner.valuesWrittenTo(u"6a05"_s),
                 (QByteArrayList{"SELECT_NETWORK 1", "REMOVE_NETWORK 0", "SAVE_CONFIG"}));

        m_bluez.change([](BluetoothWorld &world) { world.scanner.obeysControl = false; });
        EXPECT_MENTION(run(&WifiSetup::forget, 1), u"still lists");
    }

    void reportsARefusedWrite()
    {
        m_bluez.change([](BluetoothWorld &world) { world.refusesWrites = true; });
        QCOMPARE(open(), QString());
        EXPECT_MENTION(join(m_office), u"refused a write to 6a04");
        EXPECT_MENTION(run(&WifiSetup::saveConfiguration), u"refused a write to 6a05");
        QCOMPARE(run(&WifiSetup::readStatus), QString());
    }

    void namesTheTroubleWithBluetooth_data()
    {
        QTest::addColumn<BluetoothWorld::Adapter>("adapter");
        QTest::addColumn<QString>("mention");
        QTest::newRow("no adapter") << BluetoothWorld::Adapter::Missing << "has no Bluetooth adapter";
        QTest::newRow("off") << BluetoothWorld::Adapter::Off << "Bluetooth is switched off";
        QTest::newRow("refused") << BluetoothWorld::Adapter::Forbidden << "does not have permission";
    }

    void namesTheTroubleWithBluetooth()
    {
        QFETCH(BluetoothWorld::Adapter, adapter);
        QFETCH(QString, mention);
        m_bluez.change([&](BluetoothWorld &world) { world.adapter = adapter; });
        EXPECT_MENTION(open(), mention);
        m_bluez.reset();
        QCOMPARE(run(&WifiSetup::connectToDevice, m_serial), QString());
    }

    void namesAStoppedService()
    {
        m_bluez.setServiceRunning(false);
        const QString message = open();
        m_bluez.setServiceRunning(true);
        EXPECT_MENTION(message, u"service is not running");
    }

    void namesTheTroubleWithADevice()
    {
        make(impatient);
        EXPECT_MENTION(run(&WifiSetup::connectToDevice, u"SN404"_s), u"No scanner called \"SN404\"");
        make(brisk);
        EXPECT_MENTION(run(&WifiSetup::connectToDevice, u"Headset"_s), u"does not offer WiFi set-up");
        m_bluez.change([](BluetoothWorld &world) { world.acceptsConnections = false; });
        EXPECT_MENTION(run(&WifiSetup::connectToDevice, m_serial), u"did not accept");
        EXPECT_MENTION(run(&WifiSetup::readStatus), u"No scanner is connected");
    }

    void suspectsClassicBluetoothOnEvidence_data()
    {
        QTest::addColumn<QString>("addressType");
        QTest::addColumn<QByteArray>("flags");
        QTest::addColumn<QString>("cause");
        QTest::addColumn<bool>("namesTheCure");
        const char *range = "It is switched off, out of range, or connected to a phone.";
        QTest::newRow("dual mode") << "public" << "\x02"_ba << "It advertises classic Bluetooth too" << true;
        QTest::newRow("flags unknown") << "public" << QByteArray() << range << true;
        QTest::newRow("LE only") << "public" << "\x06"_ba << range << false;
        QTest::newRow("random address") << "random" << "\x02"_ba << range << false;
    }

    void suspectsClassicBluetoothOnEvidence()
    {
        QFETCH(QString, addressType);
        QFETCH(QByteArray, flags);
        QFETCH(QString, cause);
        m_bluez.change([&](BluetoothWorld &world) {
            world.acceptsConnections = false;
            world.scannerProperties = {{u"AddressType"_s, addressType}};
            if (!flags.isEmpty())
                world.scannerProperties.insert(u"AdvertisingFlags"_s, flags);
        });
        const QString said = open();
        EXPECT_MENTION(said, QString(u"did not accept a Bluetooth connection. "_s + cause));
        QTEST(said.contains(u"ControllerMode = le"), "namesTheCure");
    }

    void reportsALinkLostHalfWayAndConnectsAgain()
    {
        m_bluez.change([](BluetoothWorld &world) { world.dropsLinkAfterCredentials = true; });
        QCOMPARE(open(), QString());
        EXPECT_MENTION(join(m_office), u"was lost");
        QCOMPARE(m_losses.size(), 1);
        QVERIFY(!m_setup->state().connected);
        QCOMPARE(run(&WifiSetup::connectToDevice, m_serial), QString());
        QCOMPARE(run(&WifiSetup::readStatus), QString());
    }

    void reportsALinkLostDuringARead()
    {
        QCOMPARE(open(), QString());
        m_bluez.change([](BluetoothWorld &world) { world.dropsLinkAtRead = true; });
        EXPECT_MENTION(run(&WifiSetup::readStatus), u"was lost");
    }
};

LIDARSCOPE_TEST(WifiSetupTest)

} // namespace lidarscope::feima_wifi

#include "wifi_setup_test.moc"
