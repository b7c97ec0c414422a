#include "protocols/devices/address.h"
#include "protocols/devices/feima/emulator.h"
#include "protocols/devices/feima/kind.h"
#include "protocols/devices/feima/ports.h"
#include "tests/support/adapter_rig.h"
#include "tests/support/expectations.h"
#include "tests/support/framing.h"
#include "tests/support/registry.h"
#include "tests/support/waiting.h"

#include <QNetworkAccessManager>
#include <QNetworkProxy>
#include <QNetworkReply>

namespace lidarscope::feima {

using namespace testing;

/// The adapter against the emulator, over loopback.
class FeimaEmulatorTest : public QObject
{
    Q_OBJECT

    struct ScannerRig : EmulatedRig
    {
        explicit ScannerRig(QMap<QString, QString> options = {}, const QStringList &faults = {})
            : EmulatedRig(u"feima"_s, Transport::Tcp, {withFewPoints(std::move(options)), faults})
        {
            QObject::connect(&as<FeimaEmulator>(), &FeimaEmulator::called,
                             [this](const QString &path) { calls += path; });
        }

        static QMap<QString, QString> withFewPoints(QMap<QString, QString> options)
        {
            options.insert(u"points"_s, u"200"_s);
            return options;
        }

        Action action(const QString &key) const
        {
            const Controls controls = adapter->controls();
            return *findByKey(controls.actions, key);
        }

        bool shows(const QString &words) const
        {
            return eventually(
                [&] { return (findings() + status().progress.value_or(Progress()).label).contains(words); });
        }

        QStringList calls;
    };

private slots:
    void demoShowsAColouredMapAtOnce()
    {
        const auto emulator = deviceKind().makeEmulator({});
        AdapterRig rig(parseSource(u"demo:feima"_s).value(), emulator.value()->serveInProcess().value());
        QCOMPARE(problem(rig.stream()), QString());
        QCOMPARE(rig.status().detail(u"model"_s), u"SLAM2000"_s);
        QCOMPARE(rig.status().detail(u"firmware"_s), u"0.6.6-emulated"_s);
        QCOMPARE(rig.status().detail(u"serial"_s), u"EMULATED0001"_s);
        QCOMPARE(rig.status().health, Health::Good);
        QVERIFY(eventually([&] { return rig.clouds.size() > 2; }));
        QVERIFY(std::ranges::any_of(rig.clouds.last()->points, [](const CloudPoint &point) {
            return point.colour.red != point.colour.blue;
        }));
        QCOMPARE(rig.findings(), QString());
        QCOMPARE(std::ranges::count_if(rig.status().readings, &Reading::headline), 3);
        QVERIFY(std::ranges::all_of(rig.packets,
                                    [](const Packet &each) { return each.ok() && fieldsLieInside(each); }));
    }

    void neverStartsOrEndsAJobByItself()
    {
        for (const QString &job : {u"idle"_s, u"running"_s}) {
            ScannerRig rig({{u"job"_s, job}});
            QCOMPARE(problem(rig.stream()), QString());
            QCOMPARE(rig.disconnect().value().message.contains(u"still running"), job == u"running");
            QVERIFY(!rig.calls.isEmpty());
            QCOMPARE(rig.calls.filter(u"/get_"_s), rig.calls);
        }
    }

    void runsASurvey_data()
    {
        QTest::addColumn<QStringList>("faults");
        QTest::newRow("WebSocket") << QStringList();
        QTest::newRow("HTTP only") << QStringList{u"no-websocket"_s};
    }

    void runsASurvey()
    {
        QFETCH(QStringList, faults);
        ScannerRig rig({{u"job"_s, u"idle"_s}, {u"stage"_s, u"0.5"_s}}, faults);
        QCOMPARE(problem(rig.stream()), QString());
        QVERIFY(rig.shows(u"No job is running"_s));
        QVERIFY(!rig.action(u"end-work"_s).enabled);

        QCOMPARE(problem(rig.run(u"start-work"_s)), QString());
        QVERIFY(rig.status().progress.value().label.startsWith(u"Warming up"));
        QVERIFY(!rig.action(u"start-work"_s).enabled);
        QVERIFY(rig.action(u"restart"_s).warning.contains(u"A job is running"));
        QVERIFY(rig.shows(u"Mapping"_s) && eventually([&] { return !rig.clouds.isEmpty(); }));

        for (const QString &name : {u"A1"_s, u"B2"_s})
            QVERIFY(rig.run(u"record-point-with-name"_s, {{u"name"_s, name}}).value().confirmed);
        const Marker second = rig.status().markers.at(1);
        QVERIFY(std::ranges::any_of(rig.poses,
                                    [&](const Pose &pose) { return pose.transform.position == second.position; }));
        QVERIFY(rig.run(u"set-record-point-name"_s, {{u"index"_s, second.key}, {u"name"_s, u"C3"_s}})
                    .value()
                    .confirmed);
        QVERIFY(rig.run(u"remove-record-point"_s, {{u"index"_s, 0}}).value().confirmed);
        QCOMPARE(rig.status().markers.size(), 1);
        QCOMPARE(rig.status().markers[0].name, u"C3"_s);
        QVERIFY(rig.status().markers[0].position == second.position);

        QCOMPARE(problem(rig.run(u"end-work"_s)), QString());
        QVERIFY(rig.findings().contains(u"Do not power off"));
        QVERIFY(rig.shows(u"The job is saved"_s));
        QVERIFY(!rig.status().progress && !rig.findings().contains(u"Do not power off"));
    }

    void reachesAllMethods()
    {
        ScannerRig rig;
        QCOMPARE(problem(rig.connect()), QString());
        const Values given{{u"name"_s, u"A"_s},
                           {u"index"_s, 0},
                           {u"timezone"_s, u"UTC"_s},
                           {u"controlType"_s, 1},
                           {u"camType"_s, 2},
                           {u"speed"_s, 1.5},
                           {u"mode"_s, 1},
                           {u"countryCode"_s, u"DE"_s},
                           {u"freq"_s, 0}};
        QList<Action> actions = rig.adapter->controls().actions;
        QCOMPARE(actions.size(), 35);
        // A job is running, so these two can only come last.
        std::rotate(actions.begin(), actions.begin() + 2, actions.end());
        QSet<QString> reached;
        for (const Action &action : std::as_const(actions)) {
            Values arguments;
            for (const Setting &argument : action.arguments) {
                if (!argument.value.isValid())
                    arguments[argument.key] = given[argument.key];
            }
            rig.calls.clear();
            const auto result = rig.run(action.key, arguments);
            QCOMPARE(problem(result), QString());
            QVERIFY2(result->confirmed && !result->message.isEmpty(), qPrintable(action.key));
            QVERIFY(!result->message.contains(u"emulated-secret"));
            reached += rig.calls.filter(u'/' + QString(action.key).replace(u'-', u'_')).value(0);
        }
        reached.remove({});
        QCOMPARE(reached.size(), 35);
        for (const QString &key : {u"restart"_s, u"control-by-type"_s, u"format-storage"_s})
            QVERIFY(!rig.action(key).warning.isEmpty());
    }

    void writesSettingsAndReadsThemBack()
    {
        ScannerRig rig;
        QCOMPARE(problem(rig.connect()), QString());
        const Values changes{{u"project.name"_s, u"Süd & 100%+1"_s},
                             {u"time.zone"_s, u"UTC+08:00"_s},
                             {u"camera.colour.exposure"_s, 2},
                             {u"camera.optical.enabled"_s, false},
                             {u"rtk.port"_s, 2102},
                             {u"rtk.user"_s, u"ann"_s},
                             {u"wifi.band"_s, 0}};
        const auto result = rig.apply(changes);
        QCOMPARE(problem(result), QString());
        QVERIFY(result->confirmed);
        for (const auto &[key, value] : changes.asKeyValueRange())
            QCOMPARE(rig.setting(key), value);
        QCOMPARE(rig.setting(u"camera.colour.enabled"_s), true);
        QCOMPARE(rig.setting(u"wifi.country"_s), u"CN"_s);
        QVERIFY(rig.apply({{u"rtk.password"_s, u"a&b=%41 \"c"_s}}).value().confirmed);
        QVERIFY(!rig.apply({{u"motor.speed"_s, 12.5}}).value().confirmed);
        QVERIFY(problem(rig.apply({{u"time.zone"_s, u"Atlantis"_s}})).contains(u"does not know the time zone"));

        // The packets alone give the same picture, as a recording must.
        QList<Traffic> traffic;
        for (const Packet &packet : std::as_const(rig.packets))
            traffic.append({packet.time, packet.bytes, packet.direction, packet.channel});
        const auto replay = replayed(u"feima"_s, traffic);
        QCOMPARE(replay->status().received.damagedPackets, 0U);
        QVERIFY(replay->status().details == rig.status().details);
        QCOMPARE(replay->status().reading(u"battery"_s).value(), 87.0);
    }

    void reportsWritesThatDoNotHold()
    {
        for (const auto &[fault, words] :
             {std::pair(u"refuse-writes"_s, u"device busy"_s),
              std::pair(u"ignore-writes"_s, u"reads back otherwise: project.name (Demo)"_s)}) {
            ScannerRig rig({}, {fault});
            QCOMPARE(problem(rig.connect()), QString());
            const QString said = problem(rig.apply({{u"project.name"_s, u"New"_s}}));
            EXPECT_MENTION(said, words);
        }
    }

    void disablesOnlyWhatTheModelLacks()
    {
        ScannerRig rig({{u"model"_s, u"slam100"_s}, {u"stream"_s, u"v1-packed"_s}, {u"button"_s, u"1"_s}});
        QCOMPARE(problem(rig.stream()), QString());
        QVERIFY(!rig.action(u"get-battery-state"_s).enabled);
        QVERIFY(problem(rig.apply({{u"rtk.port"_s, 1}})).contains(u"does not have /rtk/"));
        QVERIFY(rig.action(u"format-storage"_s).enabled);
        QVERIFY(problem(rig.run(u"format-storage"_s)).contains(u"does not have"));
        QVERIFY(!rig.action(u"format-storage"_s).enabled);
        QCOMPARE(problem(rig.run(u"sync-time"_s)), QString());
        QVERIFY(
            eventually([&] { return !rig.status().markers.isEmpty() && rig.status().markers.last().position; }));
        QVERIFY(eventually([&] { return rig.status().detail(u"stream"_s) == u"Version 1, packed"; }));
    }

    void namesEachFault_data()
    {
        QTest::addColumn<QString>("fault");
        QTest::addColumn<QString>("mention");
        QTest::newRow("no-streams") << "no-streams" << "no point stream opens";
        QTest::newRow("no-data") << "no-data" << "no points arrive";
        QTest::newRow("bad-json") << "bad-json" << "was ignored";
        QTest::newRow("cut") << "cut" << "record of the stream was left out";
        QTest::newRow("low-battery") << "low-battery" << "down to 8%";
        QTest::newRow("lidar-fault") << "lidar-fault" << "LiDAR: It is disconnected.";
        QTest::newRow("mapping-fails") << "mapping-fails" << "mapping has failed";
        QTest::newRow("silent") << "silent" << "Nothing arrives at all";
    }

    void namesEachFault()
    {
        QFETCH(QString, fault);
        QFETCH(QString, mention);
        const bool needsNewJob = fault == u"mapping-fails";
        ScannerRig rig({{u"job"_s, needsNewJob ? u"idle"_s : u"running"_s}, {u"stage"_s, u"0.1"_s}}, {fault});
        QCOMPARE(rig.stream().has_value(), fault != u"silent" && fault != u"no-streams");
        if (needsNewJob)
            QCOMPARE(problem(rig.run(u"start-work"_s)), QString());
        QVERIFY2(rig.shows(mention), qPrintable(rig.findings()));
    }

    void noticesThatTheScannerHasGone()
    {
        ScannerRig rig({{u"stage"_s, u"600"_s}});
        QCOMPARE(problem(rig.connect()), QString());
        QCOMPARE(problem(rig.run(u"end-work"_s)), QString());
        rig.emulator.reset();
        QVERIFY(eventually([&] { return rig.status().state == DeviceState::Unreachable; }));
        QVERIFY(!rig.connect());
        QVERIFY(rig.findings().contains(u"Do not power off") && !rig.status().progress);
        const ServedEmulator again(u"feima"_s, Transport::Tcp, {{{u"job"_s, u"idle"_s}}}, rig.source.port);
        QVERIFY(eventually([&] { return rig.status().isConnected(); }));
        QCOMPARE(rig.findings(), QString());
    }

    void servesAnotherHttpClient()
    {
        const ServedEmulator served(u"feima"_s, Transport::Tcp);
        QNetworkAccessManager client;
        client.setProxy(QNetworkProxy::NoProxy);
        const std::unique_ptr<QNetworkReply> reply(client.get(
            QNetworkRequest(QUrl(u"http://%1/slam/get_serial_number"_s.arg(served.source.endpoint())))));
        QVERIFY(eventually([&] { return reply->isFinished(); }));
        QCOMPARE(reply->readAll().replace('"', '\''),
                 "{'data':{'serialNo':'EMULATED0001'},'message':null,'status':0}");
    }
};

LIDARSCOPE_TEST(FeimaEmulatorTest)

} // namespace lidarscope::feima

#include "feima_emulator_test.moc"
