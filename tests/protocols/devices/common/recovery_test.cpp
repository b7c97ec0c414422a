#include "protocols/links/make_link.h"
#include "tests/protocols/devices/common/fleet.h"
#include "tests/support/adapter_rig.h"
#include "tests/support/expectations.h"
#include "tests/support/loopback.h"
#include "tests/support/registry.h"
#include "tests/support/waiting.h"

#include <QElapsedTimer>
#include <QSignalSpy>

namespace lidarscope::testing {

class RecoveryTest : public QObject
{
    Q_OBJECT

    static bool isCalm(const Member &member)
    {
        const DeviceStatus &status = member.rig.status();
        return member.isIn(DeviceState::Unreachable) && status.findings.size() == 1 && status.activity.isEmpty();
    }

    static void expectResumption(Fleet &fleet)
    {
        for (Member &member : fleet.members) {
            member.rig.scans.clear();
            member.rig.clouds.clear();
        }
        EXPECT_OF_EACH(fleet, each.isIn(DeviceState::Streaming) && each.measurements() > 2 &&
                                  each.rig.status().findings.isEmpty());
    }

    static SerialPortEntry usbPort(const QString &path, const QString &serialNumber)
    {
        return {path, {}, UsbIdentity{0x10C4, 0xEA60, serialNumber}};
    }

private slots:
    void resumesAfterSilence()
    {
        Fleet fleet({});
        EXPECT_OF_EACH(fleet, each.measurements() > 0);
        for (const Member &member : fleet.members)
            member.faults().add(u"silent"_s);
        EXPECT_OF_EACH(fleet, isCalm(each) && each.rig.findings().contains(u"stopped answering"));
        for (const Member &member : fleet.members)
            member.faults().take("silent"_L1);
        expectResumption(fleet);
    }

    void resumesAfterAReboot()
    {
        Fleet fleet({}, Fleet::Links::Network);
        EXPECT_OF_EACH(fleet, each.measurements() > 0);
        for (Member &member : fleet.members)
            member.served.reset();
        EXPECT_OF_EACH(fleet, isCalm(each));
        for (Member &member : fleet.members) {
            member.setup.options.insert(member.source.options);
            member.served.emplace(member.source.kind, member.source.transport, member.setup, member.source.port);
        }
        expectResumption(fleet);
    }

    void resumesAfterBeingUnplugged()
    {
        Fleet fleet({u"unplugged"_s}, Fleet::Links::Serial);
        QMap<QString, QStringList> said;
        for (const Member &member : fleet.members) {
            connect(member.rig.adapter.get(), &Adapter::changed, member.rig.adapter.get(), [&] {
                QStringList &texts = said[member.source.kind];
                if (const QString text = member.rig.findings(); !text.isEmpty() && !texts.contains(text))
                    texts += text;
            });
        }
        EXPECT_OF_EACH(fleet, isCalm(each) && each.rig.findings().contains(u"unplugged"));
        expectResumption(fleet);
        for (const QStringList &texts : std::as_const(said))
            QVERIFY2(texts.size() == 1, qPrintable(texts.join(u'\n')));
        fleet.members.clear();
    }

    void backsOffAndSaysNothingNew()
    {
        QElapsedTimer clock;
        clock.start();
        QList<qint64> attempts;
        AdapterRig rig(parseSource(u"rplidar:/no/such/port"_s).value(), [&](const Source &source) {
            attempts += clock.elapsed();
            return makeLink(source);
        });
        QVERIFY(!rig.connect());
        const QSignalSpy changes(rig.adapter.get(), &Adapter::changed);
        QVERIFY(eventually([&] { return attempts.size() == 4; }));
        // Half a second, one and two, by timers that may be a twentieth early.
        QVERIFY(attempts[3] - attempts[2] >= 1900);
        QVERIFY(attempts[3] - attempts[0] >= 3300);
        QCOMPARE(changes.count(), 0);
    }

    void followsAnAdapterToItsNewName_data()
    {
        QTest::addColumn<QString>("kind");
        QTest::newRow("rplidar") << "rplidar";
        QTest::newRow("slambox") << "slambox";
    }

    void followsAnAdapterToItsNewName()
    {
        QFETCH(QString, kind);
        std::optional<ServedEmulator> before(std::in_place, kind, Transport::Serial);
        const ServedEmulator after(kind, Transport::Serial);
        QList<SerialPortEntry> ports{usbPort(before->source.location, u"A1"_s)};
        AdapterRig rig(before->source, makeLink, std::make_shared<LocalHost>([&] { return ports; }));
        QCOMPARE(problem(rig.stream()), QString());
        ports.clear();
        before.reset();
        QVERIFY(eventually([&] { return rig.status().state == DeviceState::Unreachable; }));
        ports = {usbPort(after.source.location, u"A1"_s)};
        QVERIFY(eventually([&] { return rig.status().state == DeviceState::Streaming; }));
        QCOMPARE(rig.adapter->source().location, after.source.location);
    }

    void neverTakesAnotherAdapter_data()
    {
        QTest::addColumn<QString>("before");
        QTest::addColumn<QString>("after");
        QTest::addColumn<QString>("answer");
        // Each port is NAME=SERIAL NUMBER, and the device was on COM1.
        QTest::newRow("same name") << "COM1=" << "COM1=" << "COM1";
        QTest::newRow("swapped") << "COM1=A COM2=B" << "COM1=B COM2=A" << "COM2";
        QTest::newRow("name taken") << "COM1=A" << "COM1=B" << "Another adapter now has that name";
        QTest::newRow("no serial number") << "COM1=" << "COM2=" << "open that port: COM2";
        QTest::newRow("twin") << "COM1=A COM2=A" << "COM2=A" << "cannot be told apart";
    }

    void neverTakesAnotherAdapter()
    {
        QFETCH(QString, before);
        QFETCH(QString, after);
        QFETCH(QString, answer);
        QString listed = before;
        PortFollower follower([&] {
            QList<SerialPortEntry> ports;
            for (const QString &port : listed.split(u' '))
                ports += usbPort(port.section(u'=', 0, 0), port.section(u'=', 1));
            return ports;
        });
        follower.noteConnection(u"COM1"_s);
        listed = after;
        const Result<QString> located = follower.locate(u"COM1"_s);
        if (answer.startsWith(u"COM"))
            QCOMPARE(located.value_or(QString()), answer);
        else
            EXPECT_MENTION(problem(located), answer);
    }

    void followsASlamboxOrTellsTheWayBack_data()
    {
        QTest::addColumn<Transport>("transport");
        QTest::addColumn<QString>("fault");
        QTest::newRow("late rate") << Transport::Serial << "late-move";
        QTest::newRow("late port") << Transport::Udp << "late-move";
        QTest::newRow("lost at the new rate") << Transport::Serial << "lost-after-move";
        QTest::newRow("lost at the new port") << Transport::Udp << "lost-after-move";
    }

    void followsASlamboxOrTellsTheWayBack()
    {
        QFETCH(Transport, transport);
        QFETCH(QString, fault);
        Member member(u"slambox"_s, transport, {fault});
        QVERIFY(eventually([&] { return member.measurements() > 0; }));
        const bool isSerial = transport == Transport::Serial;
        const int wanted = isSerial ? 1'500'000 : freePort();
        const auto result = member.rig.apply({{isSerial ? u"serial.baud"_s : u"ethernet.port"_s, wanted}});
        QCOMPARE(result.has_value(), fault == u"late-move");
        if (!result) {
            QVERIFY(eventually([&] { return member.isIn(DeviceState::Unreachable); }));
            EXPECT_MENTION(member.rig.findings(), u"serial console at 115200");
            member.faults().take("silent"_L1);
        }
        QVERIFY(eventually([&] {
            const Source &source = member.rig.adapter->source();
            return member.isIn(DeviceState::Streaming) && (isSerial ? source.baudRate() : source.port) == wanted;
        }));
        QCOMPARE(member.rig.findings(), QString());
    }
};

LIDARSCOPE_TEST(RecoveryTest)

} // namespace lidarscope::testing

#include "recovery_test.moc"
