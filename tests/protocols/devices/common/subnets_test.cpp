#include "protocols/devices/kinds.h"
#include "protocols/links/subnets.h"
#include "tests/support/adapter_rig.h"
#include "tests/support/expectations.h"
#include "tests/support/mdns/private_network.h"
#include "tests/support/registry.h"
#include "tests/support/waiting.h"

#include <QProcess>
#include <QTcpServer>
#include <QUdpSocket>

#include <list>

namespace lidarscope::testing {

class SubnetsTest : public QObject
{
    Q_OBJECT

    Status m_privateNetwork;

    static bool runsIp(const QString &words) { return QProcess::execute(u"ip"_s, words.split(u' ')) == 0; }

    static bool isTakenAt(const QHostAddress &host, Transport transport, quint16 port)
    {
        return transport == Transport::Tcp ? !QTcpServer().listen(host, port)
                                           : !QUdpSocket().bind(host, port, QUdpSocket::DontShareAddress);
    }

    /// Connects every kind to a host that is not there. Returns the messages that lack `mention`.
    static QString othersThan(const QString &mention)
    {
        std::list<AdapterRig> rigs;
        for (const DeviceKind &kind : deviceKinds()) {
            for (const NetworkAccess &access : kind.network)
                rigs.emplace_back(access.scheme + u"://198.51.100.7:4000"_s).adapter->connectToDevice();
        }
        QStringList others;
        for (const AdapterRig &rig : rigs) {
            eventually([&] { return rig.status().state == DeviceState::Unreachable; });
            if (!rig.findings().contains(mention))
                others += rig.adapter->source().kind + u": "_s + rig.findings();
        }
        return others.join(u'\n');
    }

private slots:
    void initTestCase() { m_privateNetwork = enterPrivateNetwork(); }

    void saysWhatAddressToSet_data()
    {
        QTest::addColumn<QString>("device");
        QTest::addColumn<int>("prefixLength");
        QTest::addColumn<bool>("hasLink");
        QTest::addColumn<QString>("mention");
        const char *unchanged = "Silence. Cause. Remedy.";
        QTest::newRow("on it") << "192.0.2.200" << 24 << true << unchanged;
        QTest::newRow("loopback") << "127.0.0.1" << 24 << true << unchanged;
        QTest::newRow("a name") << "lidar.example" << 24 << true << unchanged;
        QTest::newRow("elsewhere") << "198.51.100.7" << 24 << true << "address 198.51.100.100 with the netmask";
        QTest::newRow("not its own") << "198.51.100.100" << 24 << true << "address 198.51.100.101 ";
        QTest::newRow("narrow mask") << "192.0.2.200" << 25 << true << "only 192.0.2.10/25 (eth0)";
        QTest::newRow("cable out") << "192.0.2.200" << 24 << false << "eth0, has no link";
        QTest::newRow("no network") << "198.51.100.7" << 24 << false << "nor on any other";
    }

    void saysWhatAddressToSet()
    {
        QFETCH(QString, device);
        QFETCH(int, prefixLength);
        QFETCH(bool, hasLink);
        QFETCH(QString, mention);
        const InterfaceAddress own{u"eth0"_s, QHostAddress(u"192.0.2.10"_s), prefixLength, hasLink};
        const QString text =
            explainBySubnet({u"Silence."_s, u"Cause."_s, u"Remedy."_s}, QHostAddress(device), {own}).text();
        QVERIFY2(text.startsWith(u"Silence.") && text.contains(mention), qPrintable(text));
    }

    void everyKindSaysSoOnARealInterface()
    {
        if (const Status usable = m_privateNetwork.and_then(canUseSubnets); !usable)
            QSKIP(qPrintable(usable.error().text()));
        QVERIFY(runsIp(u"link add near up type veth peer name far"_s) && runsIp(u"link set far up"_s));
        QVERIFY(runsIp(u"address add 192.0.2.10/24 dev near"_s));
        QVERIFY(eventually([] { return interfaceAddresses().value(0).hasLink; }));
        const QString advice = u"the address 198.51.100.100"_s;
        QCOMPARE(othersThan(advice), QString());
        // With a router that leads nowhere, sending succeeds and nothing comes back.
        QVERIFY(runsIp(u"neighbour add 192.0.2.1 lladdr 02:00:00:00:00:01 dev near"_s));
        QVERIFY(runsIp(u"route add default via 192.0.2.1"_s));
        QCOMPARE(othersThan(advice), QString());
    }

    /// This is the error that macOS gives for a denied permission.
    void everyKindReportsAHostThatTheSystemCallsUnreachable()
    {
        if (const Status usable = m_privateNetwork.and_then(canUseSubnets); !usable)
            QSKIP(qPrintable(usable.error().text()));
        QVERIFY(runsIp(u"link add left up type veth peer name right"_s) && runsIp(u"link set right up"_s));
        QVERIFY(runsIp(u"address add 198.51.100.1/24 dev left"_s));
        QVERIFY(runsIp(u"neighbour add 198.51.100.7 lladdr 02:00:00:00:00:07 dev left"_s));
        AdapterRig connected(u"slambox://198.51.100.7:4000"_s);
        connected.adapter->connectToDevice();
        QVERIFY(eventually([&] { return !connected.sent().isEmpty(); }));
        QVERIFY(runsIp(u"route add unreachable 198.51.100.7"_s));
        QVERIFY(eventually([&] { return connected.status().state == DeviceState::Unreachable; }));
        EXPECT_MENTION(connected.findings(), u"cannot be reached: No route to host");
        QCOMPARE(othersThan(u"cannot be reached"_s), QString());
    }

    void emulatorsListenOnLoopbackUnlessTold()
    {
        if (!m_privateNetwork)
            QSKIP(qPrintable(m_privateNetwork.error().text()));
        for (const DeviceKind &kind : deviceKinds()) {
            for (const NetworkAccess &access : kind.network) {
                for (const QString &host : {QString(), u"0.0.0.0"_s}) {
                    const auto emulator = kind.makeEmulator({{{u"separate"_s, u"true"_s}}}).value();
                    const Source served = emulator->listen(access.transport, host, 0).value();
                    // The options of an emulator's address are its further ports.
                    for (const QString &port : served.options.values() + QStringList{QString::number(served.port)})
                        QCOMPARE(isTakenAt(QHostAddress(u"127.0.0.2"_s), access.transport, port.toUShort()),
                                 !host.isEmpty());
                }
            }
        }
    }
};

LIDARSCOPE_TEST(SubnetsTest)

} // namespace lidarscope::testing

#include "subnets_test.moc"
