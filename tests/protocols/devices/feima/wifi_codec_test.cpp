#include "protocols/devices/feima/wifi/join_watch.h"
#include "protocols/devices/feima/wifi/packets.h"
#include "tests/support/expectations.h"
#include "tests/support/registry.h"

namespace lidarscope::feima_wifi {

using testing::problem;

class WifiCodecTest : public QObject
{
    Q_OBJECT

    static WifiStatus online(const QByteArray &ssid, const QByteArray &address, const QByteArray &id = "0")
    {
        const QByteArray text = "ssid=" + ssid + "\nid=" + id + "\nwpa_state=COMPLETED\nip_address=" + address;
        return parseStatus(text).value();
    }

private slots:
    void readsNetwork_data()
    {
        QTest::addColumn<QByteArray>("ending");
        QTest::addColumn<QString>("ssid");
        QTest::addColumn<QString>("security");
        QTest::newRow("spaces") << "     [WPA2-PSK-CCMP][WPS][ESS]       SLAM_AP"_ba << "SLAM_AP" << "WPA2";
        QTest::newRow("spaces in both") << " [WPA-PSK-TKIP][ESS] My  Site [2] \r\n"_ba << "My  Site [2]" << "WPA";
        QTest::newRow("tabs") << "\t[WPA2-SAE-CCMP][ESS]\t My Site \n"_ba << " My Site " << "WPA3";
        QTest::newRow("no flags") << "\t\tbare\n"_ba << "bare" << "Open";
        QTest::newRow("raw UTF-8") << "\t[ESS]\t测绘 à\n"_ba << "测绘 à" << "Open";
        QTest::newRow("raw between spaces") << " [WEP][ESS] à"_ba << "à" << "WEP";
        QTest::newRow("escapes") << "\t[ESS]\t\\xe6\\xb5\\x8b \\\"a\\\\x41\\q"_ba << "测 \"a\\x41\\q" << "Open";
        QTest::newRow("hidden") << "\t[WPA2-EAP-CCMP][ESS]\t\n"_ba << "" << "Enterprise";
        QTest::newRow("hidden as NULs") << "  [WPA2-PSK+SAE-CCMP]  \\x00\\x00\n"_ba << "" << "WPA2";
    }

    void readsNetwork()
    {
        QFETCH(QByteArray, ending);
        const QByteArray table =
            "bssid / frequency / signal level / flags / ssid\n9c:9d:7e:89:3c:a6 5240 -36" + ending;
        const auto networks = parseNetworks(table);
        QCOMPARE(networks.size(), 1);
        QTEST(networks[0].ssid, "ssid");
        QTEST(networks[0].securityName(), "security");
        QCOMPARE(networks[0].bssid, u"9c:9d:7e:89:3c:a6"_s);
        QCOMPARE(networks[0].signal, -36);
        QCOMPARE(networks[0].bandName(), u"5 GHz"_s);
    }

    void neverOffersHalfARow()
    {
        for (const char gap : {'\t', ' '}) {
            const QByteArray row =
                "02:00:00:00:00:01|2412|-60|[WPA2-PSK-CCMP][ESS]|Site Office\n"_ba.replace('|', gap);
            for (qsizetype shift = 0; shift < row.size(); ++shift) {
                const QByteArray value = (QByteArray(shift, '#') + '\n' + row.repeated(10)).left(512);
                const auto networks = parseNetworks(value);
                QCOMPARE(networks.size(), value.count('\n') - 1);
                QCOMPARE(networks.last().ssid, u"Site Office"_s);
                QCOMPARE(packetOf(Characteristic::Scan, Direction::FromDevice, value).ok(), value.endsWith('\n'));
            }
        }
        QVERIFY(parseNetworks("02:00:00:00:00:01 2412 -60 [WPA2-PSK-CCMP][ES").isEmpty());
    }

    void readsSavedNetworks()
    {
        const auto saved =
            parseSavedNetworks("network id / ssid / bssid / flags\n0 SLAM_AP any     [CURRENT]\n"
                               "1 Tell any 2 any\n12\tcaf\\xc3\\xa9 \t02:00:00:00:00:01\t[DISABLED]\n3 cut an");
        const QList<SavedNetwork> expected{{0, u"SLAM_AP"_s, u"any"_s, u"[CURRENT]"_s, true},
                                           {1, u"Tell any 2"_s, u"any"_s},
                                           {12, u"café "_s, u"02:00:00:00:00:01"_s, u"[DISABLED]"_s}};
        QCOMPARE(saved, expected);
    }

    void readsStatus()
    {
        const auto status = parseStatus("bssid=9c:9d:7e:89:3c:a6\r\nssid=a=b c\r\nid=3\r\nwpa_state=COMPLETED\r\n"
                                        "ip_address=192.0.2.199\r\naddress=50:41:1c:b5:3b:c2");
        QCOMPARE(problem(status), QString());
        QCOMPARE(status->summary(), u"On \"a=b c\" with the address 192.0.2.199."_s);
        QCOMPARE(status->networkId, 3);
        QCOMPARE(status->fields.size(), 6);
        for (const char *address : {"0.0.0.0", "192.0.2", "example.org", "192.0.2.1:80", ""})
            QVERIFY2(!online("a", address).isOnline(), address);
        QVERIFY(!parseStatus("FAIL\n"));
    }

    void writesOrRefusesCredentials_data()
    {
        QTest::addColumn<QString>("ssid");
        QTest::addColumn<QString>("password");
        QTest::addColumn<QString>("result");
        QTest::newRow("plain") << "Site %2" << "a=b c 测绘" << "ssid=Site %2 passwd=a=b c 测绘";
        QTest::newRow("open") << "Cafe" << "" << "ssid=Cafe passwd=";
        QTest::newRow("raw key") << "a" << QString(64, u'f') << "ssid=a passwd=ffff";
        QTest::newRow("no name") << "" << "12345678" << "no name";
        QTest::newRow("long name") << QString(11, u'测') << "12345678" << "32 bytes";
        QTest::newRow("not UTF-8") << unescape("\\xb2\\xe2") << "12345678" << "not UTF-8";
        QTest::newRow("keyword in name") << "a passwd=b" << "12345678" << "no quoting";
        QTest::newRow("keyword in password") << "a" << "1234 ssid=b" << "no quoting";
        QTest::newRow("line break") << "a" << "12345678\nb" << "no quoting";
        QTest::newRow("short password") << "a" << "1234567" << "8 to 63";
        QTest::newRow("long password") << "a" << QString(64, u'z') << "8 to 63";
    }

    void writesOrRefusesCredentials()
    {
        QFETCH(QString, ssid);
        QFETCH(QString, password);
        QFETCH(QString, result);
        const auto command = joinCommand({ssid, password});
        QCOMPARE(command.has_value(), result.startsWith(u"ssid="));
        const QString text = command ? QString::fromUtf8(*command) : problem(command);
        EXPECT_MENTION(text, result);
        QVERIFY(command || !text.contains(password));
    }

    void masksPasswordsBothWays()
    {
        QCOMPARE(packetOf(Characteristic::Control, Direction::ToDevice, "ssid=a b passwd=x \x85y").bytes,
                 "ssid=a b passwd=********"_ba);
        QCOMPARE(
            packetOf(Characteristic::Status, Direction::FromDevice, "ssid=a passwd=x\npassphrase=y\nid=1").bytes,
            "ssid=a passwd=********\npassphrase=********\nid=1"_ba);
    }

    void dissectsRowsWithTheirBytes()
    {
        const Fields fields = packetOf(Characteristic::Saved, Direction::FromDevice, "heading\n4\tDepot\tany\t\n")
                                  .fields(Wire::Detail::Header);
        QCOMPARE(toJson(fields)[u"networks"][0][u"ssid"].toString(), u"Depot"_s);
        QCOMPARE(fields.at(0).children.at(0).range, (ByteRange{8, 12}));
    }

    void distrustsALeftOverAddress()
    {
        JoinWatch watch({u"new"_s}, online("old", "192.0.2.5"), 4s);
        watch.see(online("old", "192.0.2.5"), 5s);
        QVERIFY(problem(watch.verdict({})).contains(u"still on \"old\""));
        watch.see(online("new", "192.0.2.5", "1"), 6s);
        QVERIFY(!watch.isSettled());
        JoinWatch sameRouter = watch;
        sameRouter.see(online("new", "192.0.2.5", "1"), 10s);
        QVERIFY(sameRouter.isSettled());
        watch.see(online("new", "198.51.100.9", "1"), 7s);
        QVERIFY(watch.isSettled());
        QVERIFY(watch.verdict({})->message.contains(u"198.51.100.9"));
    }

    void doesNotVouchForAnUntriedPassword()
    {
        JoinWatch watch({u"same"_s}, online("same", "192.0.2.5"), 4s);
        watch.see(online("same", "192.0.2.5"), 1s);
        QVERIFY(!watch.isSettled());
        watch.see(online("same", "192.0.2.5"), 5s);
        QVERIFY(watch.isSettled());
        QVERIFY(!watch.verdict({})->confirmed);
    }
};

LIDARSCOPE_TEST(WifiCodecTest)

} // namespace lidarscope::feima_wifi

#include "wifi_codec_test.moc"
