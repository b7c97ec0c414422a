#include "protocols/links/make_link.h"
#include "protocols/links/udp_link.h"
#include "tests/protocols/devices/common/fleet.h"
#include "tests/support/adapter_rig.h"
#include "tests/support/expectations.h"
#include "tests/support/registry.h"
#include "tests/support/system.h"
#include "tests/support/waiting.h"

#include <QRegularExpression>

namespace lidarscope::testing {

class DiagnosisTest : public QObject
{
    Q_OBJECT

    /// Whether there is just one finding, and it says what was seen and what to do.
    static bool saysOnly(const Member &member, const QString &pattern)
    {
        const QList<Finding> &findings = member.rig.status().findings;
        return findings.size() == 1 && !findings[0].message.remedy.isEmpty() &&
               findings[0].message.text().contains(QRegularExpression(pattern));
    }

private slots:
    void namesTheCause_data()
    {
        using enum Fleet::Links;
        QTest::addColumn<QString>("fault");
        QTest::addColumn<Fleet::Links>("links");
        QTest::addColumn<bool>("connects");
        QTest::addColumn<QString>("pattern");
        QTest::newRow("missing") << "missing-port" << Serial << false << "no serial port at /.*Plug it in";
        QTest::newRow("silent port") << "silent" << Serial << false << "opened.*baud rates: \\d+.*Nothing arrives";
        QTest::newRow("silent host") << "silent" << Network << false << "Nothing arrives at all";
        QTest::newRow("garbage") << "garbage" << All << false << "Bytes do arrive, but they are not this protocol";
        QTest::newRow("no data") << "no-data" << All << true
                                 << "sent no samples|sends no data|no points arrive|no whole scan|none is a scan";
        QTest::newRow("low rate") << "low-baud" << Serial << true << "115200 baud is too low";
        QTest::newRow("bad cable") << "cut" << Serial << true << "serial line drops";
    }

    void namesTheCause()
    {
        QFETCH(QString, fault);
        QFETCH(Fleet::Links, links);
        QFETCH(bool, connects);
        QFETCH(QString, pattern);
        const Fleet fleet({fault}, links);
        EXPECT_OF_EACH(fleet, saysOnly(each, pattern) && each.rig.status().isConnected() == connects &&
                                  !each.rig.findings().contains(u"permission"));
    }

    void justWorks_data()
    {
        QTest::addColumn<QString>("fault");
        QTest::addColumn<Fleet::Links>("links");
        QTest::newRow("slow start") << "slow-start" << Fleet::Links::All;
        QTest::newRow("other rate") << "other-baud" << Fleet::Links::Serial;
    }

    void justWorks()
    {
        QFETCH(QString, fault);
        QFETCH(Fleet::Links, links);
        const Fleet fleet({fault}, links);
        EXPECT_OF_EACH(fleet, each.measurements() > 2 && each.rig.status().findings.isEmpty());
    }

    void reportsLastingLossUntilItEnds()
    {
        const Fleet fleet({u"cut"_s});
        EXPECT_OF_EACH(fleet, each.rig.status().finding(u"loss"_s) && each.measurements() > 0);
        for (const Member &member : fleet.members)
            member.faults().take("cut"_L1);
        EXPECT_OF_EACH(fleet, !each.rig.status().finding(u"loss"_s) && each.isIn(DeviceState::Streaming));
    }

    void namesARefusal()
    {
        Fleet fleet({}, Fleet::Links::Network);
        for (Member &member : fleet.members)
            member.served.reset();
        EXPECT_OF_EACH(fleet, saysOnly(each, u"refused the connection.*nothing listens"_s));
    }

    void namesABusyPort()
    {
        const Fleet fleet({}, Fleet::Links::Serial);
        EXPECT_OF_EACH(fleet, each.rig.status().isConnected());
        for (const Member &member : fleet.members) {
            const QString message = problem(AdapterRig(formatSource(member.source)).connect());
            QVERIFY2(message.contains(u"is busy") && !message.contains(u"permission"), qPrintable(message));
        }
    }

    void namesAForbiddenPort()
    {
        const Fleet fleet({u"forbidden"_s}, Fleet::Links::Serial);
        const bool ran = runAsOrdinaryUser([&] {
            EXPECT_OF_EACH(fleet, saysOnly(each, u"no permission to open /dev/.*group.*udev.*container"_s));
        });
        if (!ran)
            QSKIP("Root may open any port, and there is no other user here");
    }

    void namesTheKindThatIsThere()
    {
        const ServedEmulator served(u"gmapping"_s, Transport::Udp);
        EXPECT_MENTION(problem(AdapterRig(u"slambox://"_s + served.source.endpoint()).connect()),
                       u"Open it as GMapping");
    }

    void namesLostFragments()
    {
        const Member member(u"slambox"_s, Transport::Udp, {u"no-fragments"_s});
        QVERIFY(eventually([&] { return saysOnly(member, u"Poses arrive, but no points.*fragments.*MTU"_s); }));
    }

    void namesASmallReceiveBuffer()
    {
#ifndef Q_OS_LINUX
        QSKIP("Only Linux counts what it drops at a socket");
#endif
        ServedEmulator served(u"slambox"_s, Transport::Udp,
                              {{{u"points"_s, u"20000"_s}, {u"compression"_s, u"none"_s}}});
        AdapterRig rig(served.source,
                       [](const Source &source) { return std::make_unique<UdpLink>(source, 4096); });
        QCOMPARE(problem(rig.stream()), QString());
        QVERIFY2(eventually([&] { return rig.findings().contains(u"receive buffer of 8 KiB overflows"); }),
                 qPrintable(rig.findings()));
    }

    void announcesOnlyChanges()
    {
        using Snapshot = std::tuple<Source, DeviceStatus, Controls>;
        std::map<const Adapter *, QList<Snapshot>> announced;
        const Fleet fleet({});
        for (const Member &member : fleet.members) {
            const Adapter *adapter = member.rig.adapter.get();
            connect(adapter, &Adapter::changed, this, [&announced, adapter] {
                announced[adapter].append({adapter->source(), adapter->status(), adapter->controls()});
            });
        }
        EXPECT_OF_EACH(fleet, each.measurements() > 10);
        for (const auto &[adapter, snapshots] : announced)
            QVERIFY2(std::ranges::adjacent_find(snapshots) == snapshots.end(), qPrintable(adapter->source().kind));
        QCOMPARE(announced.size(), fleet.members.size());
    }
};

LIDARSCOPE_TEST(DiagnosisTest)

} // namespace lidarscope::testing

#include "diagnosis_test.moc"
