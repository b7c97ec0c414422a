#include "protocols/devices/address.h"
#include "protocols/links/make_link.h"
#include "tests/protocols/devices/multisense/head_rig.h"
#include "tests/support/adapter_rig.h"
#include "tests/support/expectations.h"
#include "tests/support/registry.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/waiting.h"

#include <QUdpSocket>

namespace lidarscope::multisense {

using testing::eventually;
using testing::problem;

class TroubleTest : public QObject
{
    Q_OBJECT

private slots:
    void triesBothPortsWhenNoneIsGiven_data() { addDialectRows(); }
    void triesBothPortsWhenNoneIsGiven()
    {
        QFETCH(Dialect, dialect);
        const Source source = parseSource(u"multisense://127.0.0.1"_s).value();
        QCOMPARE(formatSource(source), u"multisense://127.0.0.1"_s);
        const testing::ServedEmulator head(u"multisense"_s, Transport::Udp,
                                           {{{u"dialect"_s, dialectName(dialect)}}});
        // The real ports may be anybody's here, so one leads to the emulator and the other to a port that refuses.
        QUdpSocket refusing;
        QVERIFY(refusing.bind(QHostAddress::LocalHost));
        refusing.connectToHost(QHostAddress::LocalHost, head.source.port);
        QList<int> tried;
        QString localPort;
        testing::AdapterRig rig(source, [&](Source where) {
            tried += where.port;
            localPort = where.options.value(u"local-port"_s);
            where.port =
                where.port == (dialect == Dialect::Adad ? 9001 : 9000) ? head.source.port : refusing.localPort();
            return makeLink(where);
        });
        QCOMPARE(problem(rig.connect()), QString());
        QCOMPARE(rig.status().detail(u"dialect"_s), dialectName(dialect));
        QCOMPARE(tried, (dialect == Dialect::Adad ? QList{9001} : QList{9001, 9000}));
        QCOMPARE(localPort, dialect == Dialect::Adad ? QString() : u"10000"_s);
    }

    void saysWhenTheNamedDialectGetsNoAnswer()
    {
        const testing::ServedEmulator head(u"multisense"_s, Transport::Udp);
        testing::AdapterRig rig(head.address(u"dialect=pod"_s));
        QVERIFY(problem(rig.connect()).contains(u"Only the dialect pod was tried"));
    }

    void explainsALinkWithoutJumboFrames()
    {
        HeadRig rig(Dialect::Adad, {u"no-jumbo"_s});
        QCOMPARE(problem(rig.stream()), QString());
        QVERIFY(eventually([&] { return rig.findings().contains(u"jumbo frames"); }));
        QVERIFY(rig.scans.isEmpty());
        QVERIFY(problem(rig.apply({{u"network.mtu"_s, 9000}})).contains(u"did not arrive"));
        QCOMPARE(problem(rig.apply({{u"network.mtu"_s, 1500}})), QString());
        QVERIFY(eventually([&] { return !rig.scans.isEmpty() && !rig.findings().contains(u"jumbo frames"); }));
    }

    void namesThePartThatFails()
    {
        HeadRig laser(Dialect::Pod, {u"laser"_s});
        HeadRig spindle(Dialect::Rev7, {u"stuck-spindle"_s});
        QCOMPARE(problem(laser.stream()), QString());
        QCOMPARE(problem(spindle.stream()), QString());
        QVERIFY(eventually(
            [&] { return laser.status().finding(u"laser"_s) && spindle.status().finding(u"spindle"_s); }));
        QCOMPARE(laser.status().findings.size(), 1);
        QCOMPARE(laser.status().health, Health::Warning);
        QCOMPARE(problem(laser.run(u"stop"_s)), QString());
        QVERIFY(eventually([&] { return laser.status().health == Health::Good; }));
    }

    void resumesWhatRanAfterAPowerCut()
    {
        std::optional<testing::ServedEmulator> head(std::in_place, u"multisense"_s, Transport::Udp);
        const quint16 port = head->source.port;
        testing::AdapterRig rig(head->address());
        QCOMPARE(problem(rig.connect()), QString());
        QCOMPARE(problem(rig.run(u"start-cameras"_s, {{u"images"_s, u"disparity"_s}})), QString());
        head->as<MultisenseEmulator>().faults().add(u"silent"_s);
        QVERIFY(eventually([&] { return rig.status().state == DeviceState::Unreachable; }));
        head.emplace(u"multisense"_s, Transport::Udp, EmulatorSetup(), port);
        QVERIFY(eventually([&] { return rig.status().state == DeviceState::Streaming; }));
        QCOMPARE(head->as<MultisenseEmulator>().streams(), stream::rectifiedLeft | stream::disparity);
    }

    void startsTheCamerasOnlyIfTheAddressSaysSo()
    {
        MultisenseEmulator head({}, Stage::building());
        const LinkFactory links = head.serveInProcess().value();
        testing::AdapterRig plain(parseSource(u"demo:multisense"_s).value(), links);
        QCOMPARE(problem(plain.stream()), QString());
        QVERIFY(eventually([&] { return plain.scans.size() > 20; }));
        QVERIFY(plain.images.isEmpty());
        QCOMPARE(problem(plain.disconnect()), QString());

        testing::EmulatedRig rig(u"multisense"_s, Transport::Udp, {}, u"cameras=all"_s);
        QCOMPARE(problem(rig.stream()), QString());
        QVERIFY(eventually([&] { return rig.images.size() >= 3 && !rig.scans.isEmpty(); }));
        QCOMPARE(rig.findings(), QString());
    }

    void saysWhatAStereoFolderLacks()
    {
        const testing::ScratchFolder empty;
        QVERIFY(problem(loadStereo(empty.path(), {})).contains(u"*left*.png"));
    }
};

LIDARSCOPE_TEST(TroubleTest)

} // namespace lidarscope::multisense

#include "multisense_trouble_test.moc"
