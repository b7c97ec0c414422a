#include "tests/support/cli/program.h"
#include "tests/support/expectations.h"
#include "tests/support/mdns/private_network.h"
#include "tests/support/mdns/zeroconf_peer.h"
#include "tests/support/registry.h"
#include "tests/support/waiting.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace lidarscope::testing {

class CliDiscoverTest : public QObject
{
    Q_OBJECT

    /// Names by address, less the serial ports of this computer.
    static QMap<QString, QString> discover()
    {
        QMap<QString, QString> names;
        for (const auto &entry : QJsonDocument::fromJson(cli(u"discover --json"_s).output).array())
            names.insert(entry.toObject().value(u"address").toString(),
                         entry.toObject().value(u"name").toString());
        names.removeIf([](const auto &entry) { return entry.key().startsWith(u"auto:"); });
        return names;
    }

private slots:
    void initTestCase()
    {
        if (const Status ready = enterPrivateNetwork().and_then(ZeroconfPeer::isAvailable); !ready)
            QSKIP(qPrintable(problem(ready)));
    }

    void listsWhatZeroconfPublishes()
    {
        ZeroconfPeer scanner(u"publish 127.0.0.1 _slam._tcp SN123 19700 v2=4005 pose=none fault=silent"_s);
        ZeroconfPeer lidar(u"publish 127.0.0.1 _lidar._udp T1 8089 mode=a&b"_s);
        ZeroconfPeer printer(u"publish 127.0.0.1 _ipp._tcp Printer 631"_s);
        QVERIFY(scanner.says(u"ready"_s) && lidar.says(u"ready"_s) && printer.says(u"ready"_s));
        const QMap<QString, QString> expected{{u"feima://127.0.0.1:19700?v2=4005"_s, u"SN123"_s},
                                              {u"rplidar+udp://127.0.0.1:8089"_s, u"T1"_s}};
        QMap<QString, QString> found;
        eventually([&] { return (found = discover()).size() >= expected.size(); });
        QCOMPARE(found, expected);
    }

    void findsAnEmulatorOnlyIfItAnnouncesItself()
    {
        Program quiet(u"emulate feima --listen 127.0.0.1:0"_s.split(u' '));
        Program announced(u"emulate feima --listen 0.0.0.0:0 --announce"_s.split(u' '));
        QVERIFY(quiet.firstLine().startsWith(u"feima://"));
        const QString address = announced.firstLine();
        QStringList found;
        eventually([&] { return !(found = discover().keys()).isEmpty(); });
        QCOMPARE(found, QStringList{address});
    }

    void refusesWhatMakesNoSense()
    {
        const Finished slambox = cli(u"emulate slambox --listen :0 --announce"_s);
        EXPECT_STATUS(slambox, 2);
        EXPECT_MENTION(slambox.errors, u"does not announce");
        QCOMPARE(cli(u"discover --timeout soon"_s).status, 2);
        QCOMPARE(cli(u"discover --timeout 0"_s).status, 0);
    }
};

LIDARSCOPE_TEST(CliDiscoverTest)

} // namespace lidarscope::testing

#include "cli_discover_test.moc"
