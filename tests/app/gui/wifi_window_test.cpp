#include "protocols/devices/feima/wifi/setup.h"
#include "protocols/devices/kinds.h"
#include "tests/support/bluez/mock_bluez.h"
#include "tests/support/expectations.h"
#include "tests/support/gui/clicks.h"
#include "tests/support/gui/pixels.h"
#include "tests/support/gui/window_rig.h"
#include "tests/support/loopback.h"
#include "tests/support/registry.h"
#include "tests/support/waiting.h"
#include "widgets/inspector/packet_list_model.h"
#include "widgets/wifi/wifi_dialog.h"

#include <QLineEdit>
#include <QTableView>
#include <QTreeWidget>

namespace lidarscope::testing {

/// The window on the real Qt Bluetooth stack, against a mock BlueZ.
class WifiWindowTest : public QObject
{
    Q_OBJECT

    MockBluez m_bluez;
    feima_wifi::Timings m_timings;
    std::unique_ptr<WindowRig> m_rig;

    const MainWindow &window() const { return m_rig->window; }
    bool noticeSays(const QString &text) const { return eventuallySays(window(), u"wifi.notice"_s, text); }
    bool hasJoined() const { return eventuallySays(window(), u"wifi.next"_s, u"Open this device"_s); }

    bool pickRow(const QString &tableName, const QString &text) const
    {
        auto *table = shown<QTreeWidget>(window(), tableName);
        if (!eventually([&] { return !table->findItems(text, Qt::MatchExactly).isEmpty(); }))
            return false;
        clickRow(table, table->indexOfTopLevelItem(table->findItems(text, Qt::MatchExactly).first()));
        return true;
    }

    bool connectToScanner() const
    {
        click(window(), u"start.wifi"_s);
        if (!pickRow(u"wifi.scanners"_s, MockScanner().serial))
            return false;
        click(window(), u"wifi.next"_s);
        return true;
    }

    bool join(const QString &ssid, const QString &password) const
    {
        if (!pickRow(u"wifi.networks"_s, ssid))
            return false;
        typeInto(window(), u"wifi.password"_s, password);
        click(window(), u"wifi.next"_s);
        return true;
    }

private slots:
    void initTestCase()
    {
        if (const Status started = m_bluez.start(); !started)
            QSKIP(qPrintable(problem(started)));
    }

    void init()
    {
        m_timings = {.search = 30s, .scan = 10ms, .poll = 10ms, .settle = 50ms};
        m_rig = std::make_unique<WindowRig>(RendererKind::Software, Finders{.makeWifiSetup = [this] {
                                                return feima_wifi::makeWifiSetup(m_timings);
                                            }});
    }

    void cleanup()
    {
        m_rig.reset();
        QVERIFY(
            eventually([this] { return m_bluez.world().connected.isEmpty() && !m_bluez.world().discovering; }));
        m_bluez.reset();
    }

    void goesFromBluetoothToAStreamingTab()
    {
        // The scanner reports no ports, so the emulator takes the usual ones on a loopback address of its own.
        const QString host = privateHost(1);
        const auto emulator = findKind(u"feima"_s)->makeEmulator({});
        QCOMPARE(problem(emulator), QString());
        QCOMPARE(problem((*emulator)->listen(Transport::Tcp, host, 19700)), QString());
        m_bluez.change([&](BluetoothWorld &world) { world.scanner.accessPoints[0].lease = host.toLatin1(); });

        QVERIFY(connectToScanner());
        QVERIFY(join(u"Site Office"_s, u"correct horse"_s));
        QVERIFY(hasJoined());
        click(window(), u"wifi.save"_s);
        QVERIFY(noticeSays(u"told to save"_s));
        QCOMPARE(m_bluez.world().scanner.writes.last().value, "SAVE_CONFIG"_ba);

        click(window(), u"wifi.traffic"_s);
        const auto *list =
            qobject_cast<PacketListModel *>(shown<QTableView>(window(), u"inspector.list"_s)->model());
        const auto traffic = [list] {
            QByteArray bytes;
            for (const Packet &packet : list->log().packets())
                bytes += packet.bytes + '|';
            return bytes;
        };
        QVERIFY(eventually([&] { return traffic().contains("SAVE_CONFIG"); }));
        QVERIFY(traffic().contains("|ssid=Site Office passwd=********|"));
        QVERIFY(!traffic().contains("horse"));
        const QSize size = window().findChild<WifiDialog *>()->size();
        QCOMPARE(size.boundedTo(smallScreen), size);

        click(window(), u"wifi.next"_s);
        QVERIFY(m_rig->currentTab());
        QCOMPARE(m_rig->currentTab()->source().endpoint(), host + u":19700"_s);
        QVERIFY(eventuallySays(window(), u"status.state"_s, u"Streaming"_s));
        QVERIFY(eventually([&] { return vividPixels(m_rig->cloudPicture()) > 3000; }));
        QVERIFY(eventually([&] { return m_bluez.world().connected.isEmpty(); }));

        m_rig->settings.sync();
        QFile settings(m_rig->settings.fileName());
        QVERIFY(settings.open(QIODevice::ReadOnly));
        const QByteArray stored = settings.readAll();
        QVERIFY(stored.contains(host.toLatin1()) && !stored.contains("horse"));
    }

    void explainsAWrongPasswordAndTakesTheRightOne()
    {
        m_timings.join = 200ms;
        QVERIFY(connectToScanner());
        QVERIFY(join(u"Depot"_s, u"short"_s));
        QVERIFY(noticeSays(u"8 to 63"_s));
        QVERIFY(join(u"Depot"_s, u"depot-key-2"_s));
        QVERIFY(noticeSays(u"password is probably wrong"_s));
        QVERIFY(!m_rig->currentTab());
        QCOMPARE(shown<QLineEdit>(window(), u"wifi.password"_s)->echoMode(), QLineEdit::Password);

        m_bluez.change([](BluetoothWorld &world) { world.scanner.joinsAtOnce = true; });
        typeInto(window(), u"wifi.password"_s, u"depot-key-1"_s);
        QTest::keyClick(findShown(window(), u"wifi.password"_s), Qt::Key_Return);
        QVERIFY(hasJoined());
    }

    void joinsAHiddenNetworkTheOtherWay()
    {
        m_timings.join = 200ms;
        m_bluez.change([](BluetoothWorld &world) {
            world.scanner.startOn(1);
            world.scanner.takesCredentialsAt = u"6a05"_s;
            world.scanner.joinsAtOnce = true;
        });
        QVERIFY(connectToScanner());
        QVERIFY(pickRow(u"wifi.networks"_s, u"Hidden network"_s));
        typeInto(window(), u"wifi.ssid"_s, u"Backstage"_s);
        typeInto(window(), u"wifi.password"_s, u"not-listed"_s);
        click(window(), u"wifi.next"_s);
        QVERIFY(noticeSays(u"still on \"Depot\""_s));
        click(window(), u"wifi.retry"_s);
        QVERIFY(hasJoined());
    }

    void recoversFromALinkLostHalfWay()
    {
        m_bluez.change([](BluetoothWorld &world) {
            world.dropsLinkAfterCredentials = true;
            world.scanner.joinsAtOnce = true;
        });
        QVERIFY(connectToScanner());
        QVERIFY(join(u"Depot"_s, u"depot-key-1"_s));
        QVERIFY(noticeSays(u"was lost"_s));
        QVERIFY(!window().findChild<QWidget *>(u"wifi.next"_s)->isEnabled());
        click(window(), u"wifi.reconnect"_s);
        QVERIFY(eventuallySays(window(), u"wifi.summary"_s, u"On \"Depot\" with the address 127.0.0.12"_s));
        click(window(), u"wifi.openNow"_s);
        QVERIFY(m_rig->currentTab());
        QCOMPARE(m_rig->currentTab()->source().location, u"127.0.0.12"_s);
    }

    void forgetsAndSelectsSavedNetworks()
    {
        m_bluez.change([](BluetoothWorld &world) {
            world.scanner.startOn(1);
            world.scanner.saved = {1, 0, 2};
        });
        QVERIFY(connectToScanner());
        clickTab(window(), u"wifi.tabs"_s, u"Saved networks"_s);
        QVERIFY(pickRow(u"wifi.saved"_s, u"Café 测绘"_s));
        click(window(), u"wifi.forget"_s);
        click(window(), u"confirm"_s);
        QVERIFY(noticeSays(u"has forgotten"_s));
        QVERIFY(pickRow(u"wifi.saved"_s, u"Site Office"_s));
        click(window(), u"wifi.select"_s);
        QVERIFY(hasJoined());
        QCOMPARE(m_bluez.world().scanner.valuesWrittenTo(u"6a05"_s),
                 (QByteArrayList{"REMOVE_NETWORK 2", "SELECT_NETWORK 1"}));
    }

    void searchesAgainOnceBluetoothIsOnAndClosesInMidJoin()
    {
        m_bluez.change([](BluetoothWorld &world) { world.adapter = BluetoothWorld::Adapter::Off; });
        click(window(), u"start.wifi"_s);
        QVERIFY(noticeSays(u"Bluetooth is switched off"_s));
        m_bluez.reset();
        click(window(), u"wifi.search"_s);
        QVERIFY(pickRow(u"wifi.scanners"_s, MockScanner().serial));
        click(window(), u"wifi.next"_s);
        QVERIFY(join(u"No DHCP"_s, u"lease-less"_s));
        QVERIFY(eventuallySays(window(), u"wifi.summary"_s, u"waiting for an address"_s));
        click(window(), u"wifi.stop"_s);
        click(window(), u"wifi.next"_s);
        click(window(), u"wifi.close"_s);
        QVERIFY(eventually([&] { return m_bluez.world().connected.isEmpty(); }));
    }
};

LIDARSCOPE_TEST(WifiWindowTest)

} // namespace lidarscope::testing

#include "wifi_window_test.moc"
