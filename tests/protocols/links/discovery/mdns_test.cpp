#include "protocols/links/discovery/service_announcer.h"
#include "protocols/links/discovery/service_browser.h"
#include "tests/protocols/links/discovery/dns_samples.h"
#include "tests/support/cli/program.h"
#include "tests/support/expectations.h"
#include "tests/support/mdns/private_network.h"
#include "tests/support/mdns/zeroconf_peer.h"
#include "tests/support/registry.h"
#include "tests/support/waiting.h"

#include <QNetworkDatagram>

namespace lidarscope::dns {

using testing::eventually;
using testing::problem;
using testing::ZeroconfPeer;

class MdnsTest : public QObject
{
    Q_OBJECT

    const QStringList m_types{u"_slam._tcp"_s, u"_lidar._udp"_s};
    const Service m_emulated{u"_slam._tcp"_s, u"EMU-1"_s, QHostAddress::LocalHost, 4000, {{u"v2"_s, u"4001"_s}}};

    static QStringList found(const ServiceBrowser &browser)
    {
        QStringList lines;
        for (const Service &each : browser.services())
            lines.append(u"%1 %2 %3:%4"_s.arg(each.name, each.type, each.address.toString()).arg(each.port));
        return lines;
    }

    static void multicastFrom(QUdpSocket &socket, const QByteArray &bytes)
    {
        socket.setMulticastInterface(QNetworkInterface::interfaceFromName(u"lo"_s));
        QCOMPARE(socket.writeDatagram(bytes, QHostAddress(u"224.0.0.251"_s), 5353), bytes.size());
    }

private slots:
    void initTestCase()
    {
        if (const Status ready = testing::enterPrivateNetwork().and_then(ZeroconfPeer::isAvailable); !ready)
            QSKIP(qPrintable(problem(ready)));
    }

    /// The peer holds the port on the same host, as a system daemon does.
    void findsZeroconfAndHearsItLeave()
    {
        ZeroconfPeer peer(u"publish 127.0.0.1 _slam._tcp SN123 19700 v2=19805"_s);
        QVERIFY(peer.says(u"ready"_s));
        ServiceBrowser browser(m_types);
        browser.start();
        QVERIFY(eventually([&] { return !browser.services().isEmpty(); }));
        QCOMPARE(found(browser), QStringList{u"SN123 _slam._tcp 127.0.0.1:19700"_s});
        QCOMPARE(browser.services().first().attributes.value(u"v2"_s), u"19805"_s);
        peer.leave();
        QVERIFY(eventually([&] { return browser.services().isEmpty(); }));
    }

    void repeatsItsQueryWithWhatItKnows()
    {
        ZeroconfPeer peer(u"publish 127.0.0.1 _slam._tcp SN123 19700"_s);
        QVERIFY(peer.says(u"ready"_s));
        MdnsPort listener;
        QVERIFY(listener.refresh());
        QList<Message> queries;
        connect(&listener, &MdnsPort::received, [&](const Message &message) {
            if (!message.isResponse && message.questions.value(0).type == Type::Pointer)
                queries += message;
        });
        ServiceBrowser browser(m_types);
        browser.start();
        QVERIFY(eventually([&] { return !queries.isEmpty() && !queries.last().records.isEmpty(); }));
        QVERIFY(queries.first().records.isEmpty());
        QCOMPARE(queries.last().records.first().target, Name::fromDotted(u"SN123._slam._tcp.local"_s));
    }

    /// A firewall stands in for macOS, which refuses in the same place when the local network is not allowed.
    void saysWhenTheSystemRefusesToSend()
    {
        const auto firewall = [](const QString &rules) { return testing::runTool(u"nft"_s, {rules}).status == 0; };
        if (!firewall(u"table ip test { chain out { type filter hook output priority 0; policy drop; }; }"_s))
            QSKIP("nftables cannot be used here");
        ServiceBrowser browser(m_types);
        browser.start();
        const QString said = browser.problem().value_or(Error()).text();
        QVERIFY(firewall(u"delete table ip test"_s));
        EXPECT_MENTION(said, u"does not send the search for devices");
        QVERIFY(eventually([&] { return !browser.problem(); }));
    }

    void browsesEveryInterfaceAsItAppears()
    {
        if (const Status possible = testing::canUseSubnets(); !possible)
            QSKIP(qPrintable(problem(possible)));
        ServiceBrowser browser(m_types);
        browser.start();
        const ZeroconfPeer wireless(u"publish 192.0.2.20 _slam._tcp SN123 19700"_s);
        const ZeroconfPeer wired(u"publish 198.51.100.30 _lidar._udp T1 8089"_s);
        QVERIFY(eventually([&] { return browser.services().size() == 2; }));
        QCOMPARE(found(browser),
                 (QStringList{u"SN123 _slam._tcp 192.0.2.20:19700"_s, u"T1 _lidar._udp 198.51.100.30:8089"_s}));
    }

    void browsesWhenAnotherProgramKeepsThePort()
    {
        if (const Status possible = testing::canUseSubnets(); !possible)
            QSKIP(qPrintable(problem(possible)));
        QUdpSocket selfish;
        QVERIFY(selfish.bind(QHostAddress::AnyIPv4, 5353, QUdpSocket::DontShareAddress));
        ZeroconfPeer peer(u"publish 203.0.113.40 _slam._tcp SN9 19700"_s);
        QVERIFY(peer.says(u"ready"_s));
        ServiceBrowser browser(m_types);
        browser.start();
        QVERIFY(eventually([&] { return !browser.services().isEmpty(); }));
        QCOMPARE(found(browser), QStringList{u"SN9 _slam._tcp 203.0.113.40:19700"_s});
        QVERIFY(problem(ServiceAnnouncer(m_emulated).start()).contains(u"keeps the mDNS port"));
    }

    void survivesMalformedAnswers()
    {
        ServiceBrowser browser(m_types);
        browser.start();
        QUdpSocket device;
        QVERIFY(device.bind(QHostAddress::AnyIPv4, 5353, QUdpSocket::ShareAddress));
        for (const auto &sample : samples::broken())
            multicastFrom(device, sample.bytes);
        multicastFrom(device, samples::answer());
        QVERIFY(eventually([&] { return !browser.services().isEmpty(); }));
        QCOMPARE(found(browser), QStringList{u"SN.1 _slam._tcp 192.0.2.7:19700"_s});
        browser.stop();
        QVERIFY(browser.services().isEmpty());
    }

    void zeroconfFindsTheAnnouncerAndHearsItLeave()
    {
        auto announcer = std::make_unique<ServiceAnnouncer>(m_emulated);
        QCOMPARE(problem(announcer->start()), QString());
        ZeroconfPeer peer(u"browse 127.0.0.1 _slam._tcp"_s);
        QVERIFY(peer.says(u"added EMU-1._slam._tcp.local. 127.0.0.1 4000 v2=4001"_s));
        announcer.reset();
        QVERIFY(peer.says(u"removed EMU-1._slam._tcp.local."_s));
    }

    void announcerAnswersAPlainResolverByUnicast()
    {
        ServiceAnnouncer announcer(m_emulated);
        QCOMPARE(problem(announcer.start()), QString());
        QUdpSocket resolver;
        QVERIFY(resolver.bind(QHostAddress::LocalHost));
        multicastFrom(resolver,
                      QByteArray::fromHex("1234 0000 0001 0000 0000 0000 05656d752d31 056c6f63616c 00 0001 0001"));
        QVERIFY(eventually([&] { return resolver.hasPendingDatagrams(); }));
        QByteArray reply(resolver.pendingDatagramSize(), '\0');
        resolver.readDatagram(reply.data(), reply.size());
        QCOMPARE(reply.left(6), QByteArray::fromHex("1234 8400 0001"));
        QCOMPARE(reply.right(14), QByteArray::fromHex("0001 0001 0000000a 0004 7f000001"));
    }

    void announcerDoesNotRepeatAKnownAnswer()
    {
        ServiceAnnouncer announcer(m_emulated);
        QCOMPARE(problem(announcer.start()), QString());
        QUdpSocket resolver;
        QVERIFY(resolver.bind(QHostAddress::LocalHost));
        const Name type = localDomainOf(m_emulated.type);
        const auto query = [&](quint16 id, std::chrono::seconds left) {
            const Record known{type, Type::Pointer, left, type.child("EMU-1")};
            multicastFrom(resolver, serialise({id, false, {{type, Type::Pointer}}, {known}}));
        };
        query(1, 100s);
        query(2, 1s);
        QVERIFY(eventually([&] { return resolver.hasPendingDatagrams(); }));
        QCOMPARE(resolver.receiveDatagram().data().left(2), QByteArray::fromHex("0002"));
    }

    void announcerRefusesAnAddressThatIsNotHere()
    {
        Service elsewhere = m_emulated;
        elsewhere.address = QHostAddress(u"192.0.2.99"_s);
        QVERIFY(problem(ServiceAnnouncer(elsewhere).start()).contains(u"cannot be announced"));
    }
};

LIDARSCOPE_TEST(MdnsTest)

} // namespace lidarscope::dns

#include "mdns_test.moc"
