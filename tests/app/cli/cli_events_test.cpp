#include "protocols/base/whole_file.h"
#include "tests/app/workspace/live.h"
#include "tests/support/cli/program.h"
#include "tests/support/every_kind.h"
#include "tests/support/kept_recordings.h"
#include "tests/support/reference_data.h"
#include "tests/support/registry.h"
#include "tests/support/scratch_folder.h"

#include <QDirIterator>
#include <QJsonArray>
#include <QJsonDocument>

namespace lidarscope::testing {

class CliEventsTest : public QObject
{
    Q_OBJECT

    /// Each of `wanted` is a kind and a key.
    static bool holdsInOrder(const QList<QJsonObject> &events, QStringList wanted)
    {
        for (const QJsonObject &event : events) {
            if (wanted.value(0) == event[u"kind"].toString() + u' ' + event[u"key"].toString())
                wanted.removeFirst();
        }
        if (!wanted.isEmpty())
            qWarning() << wanted.first() << "is missing from" << events;
        return wanted.isEmpty();
    }

    static QStringList failedCriteria(const Finished &check)
    {
        QStringList keys;
        for (const QJsonValue criterion : check.json()[u"criteria"].toArray()) {
            if (criterion[u"result"] == u"fail"_s)
                keys += criterion[u"key"].toString();
        }
        return keys;
    }

private slots:
    void printsWhatALiveDeviceDoes()
    {
        const Finished run = cli(u"events demo:rplidar?fault=protection-stop --duration 3"_s);
        EXPECT_STATUS(run, 0);
        QVERIFY(holdsInOrder(run.jsonLines(), {u"state connecting"_s, u"finding health"_s, u"state connected"_s}));
        for (const QJsonObject &event : run.jsonLines())
            QVERIFY(event[u"time"].toDouble() > 1e9 && !event[u"text"].toString().isEmpty());
    }

    void aRecordingHasItsEventsAsTheyHappened()
    {
        const ScratchFolder folder;
        const QString path = folder.path(u"field.pcapng"_s);
        std::optional<ServedEmulator> device(std::in_place, u"rplidar"_s, Transport::Tcp);
        const quint16 port = device->source.port;
        Live live(device->address());
        live.recorder->start(path);
        QVERIFY(live.run(12));
        device.reset();
        QVERIFY(eventually([&] { return live.adapter->status().state == DeviceState::Unreachable; }));
        device.emplace(u"rplidar"_s, Transport::Tcp, EmulatorSetup(), port);
        QVERIFY(live.run(20));
        QVERIFY(outcomeOf([&](Completion done) { live.adapter->runAction(u"stop"_s, {}, std::move(done)); }));
        live.stop();

        QList<QJsonObject> happened;
        for (const Event &event : live.adapter->events().events())
            happened += event.toJson();
        QVERIFY(holdsInOrder(happened, {u"state streaming"_s, u"finding connection"_s, u"cleared connection"_s,
                                        u"action stop"_s, u"result stop"_s, u"state disconnected"_s}));
        QCOMPARE(cli(u"events %"_s, {path}).jsonLines(), happened);
    }

    void aPasswordIsInNoEventOrLog()
    {
        const ScratchFolder folder;
        const QString path = folder.path(u"field.pcapng"_s);
        const QString password = u"Tr0ub4dor-and-3"_s;
        Live live(u"demo:feima"_s);
        live.recorder->start(path);
        QVERIFY(outcomeOf([&](Completion done) { live.adapter->connectToDevice(std::move(done)); }));
        const QList<Setting> settings = live.adapter->controls().settings;
        const auto secret = std::ranges::find_if(settings, &Setting::secret);
        QVERIFY(secret != settings.end());
        std::ignore = outcomeOf(
            [&](Completion done) { live.adapter->applySettings({{secret->key, password}}, std::move(done)); });
        live.stop();
        const Finished run = cli(u"events % --verbose"_s, {path});
        QVERIFY(holdsInOrder(run.jsonLines(), {u"setting "_s + secret->key}));
        QVERIFY(!(contentsOf(path) + run.output + run.errors.toUtf8()).contains(password.toUtf8()));
    }

    void judgesTheKeptRecordingWithAnOutage()
    {
        const QString path = keptRecording(u"events"_s);
        QVERIFY(holdsInOrder(cli(u"events %"_s, {path}).jsonLines(),
                             {u"state streaming"_s, u"finding connection"_s, u"state streaming"_s}));
        const Finished whole = cli(u"check % --json"_s, {path});
        QCOMPARE(whole.status, 1);
        QCOMPARE(failedCriteria(whole), QStringList{u"connection"_s});
        const Finished start = cli(u"check % --json --duration 3"_s, {path});
        QCOMPARE(failedCriteria(start), QStringList());
        EXPECT_STATUS(start, 0);
    }

    void checksARecordingAsItChecksTheDevice_data()
    {
        QTest::addColumn<QString>("address");
        QTest::addColumn<bool>("passes");
        for (const char *kind : {"rplidar", "slambox", "gmapping"})
            QTest::newRow(kind) << u"demo:%1"_s.arg(QLatin1StringView(kind)) << true;
        QTest::newRow("multisense") << u"demo:multisense?cameras=all"_s << true;
        QTest::newRow("damage") << u"demo:rplidar?fault=corrupt"_s << false;
    }
    void checksARecordingAsItChecksTheDevice()
    {
        QFETCH(const QString, address);
        QFETCH(const bool, passes);
        const ScratchFolder folder;
        const QString path = folder.path(u"field.pcapng"_s);
        EXPECT_STATUS(cli(u"record % -o % --duration 4"_s, {address, path}), 0);
        const Finished recorded = cli(u"check % --json"_s, {path});
        QVERIFY2(recorded.status == (passes ? 0 : 1), (recorded.output + recorded.errors.toUtf8()).constData());
        QCOMPARE(failedCriteria(recorded), failedCriteria(cli(u"check % --json --duration 4"_s, {address})));
    }

    void verboseAddsALogAndChangesNoOutput()
    {
        const Finished plain = cli(u"info demo:rplidar"_s);
        const Finished verbose = cli(u"info demo:rplidar --verbose"_s);
        QCOMPARE(plain.errors, QString());
        QCOMPARE(verbose.output, plain.output);
        EXPECT_MENTION(verbose.errors, u"lidarscope.");
    }

    void stepsOfTheWallClockLoseNoLink_data() { addKindRows(); }
    void stepsOfTheWallClockLoseNoLink()
    {
        QFETCH(const QString, kind);
#ifdef LIDARSCOPE_SANITIZE
        QSKIP("libfaketime and the sanitizers replace the same functions");
#endif
        QString library;
        for (QDirIterator folders(u"/usr/lib"_s, {u"*-linux-gnu"_s});
             folders.hasNext() && !QFile::exists(library);)
            library = folders.next() + u"/faketime/libfaketimeMT.so.1"_s;
        if (!QFile::exists(library))
            QSKIP("libfaketime is not installed");
        const ScratchFolder folder;
        const QString clock = folder.save(u"clock"_s, "+0\n");
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert(u"LD_PRELOAD"_s, library);
        environment.insert(u"FAKETIME_TIMESTAMP_FILE"_s, clock);
        environment.insert(u"FAKETIME_NO_CACHE"_s, u"1"_s);
        environment.insert(u"FAKETIME_DONT_FAKE_MONOTONIC"_s, u"1"_s);
        const ServedEmulator device(kind, findKind(kind)->network.first().transport);
        Program program({u"events"_s, device.address()}, u"lidarscope-cli"_s, environment);
        QByteArray output;
        const auto prints = [&](const QByteArray &word, qsizetype times) {
            return eventually([&] { return (output += program.readAllStandardOutput()).count(word) >= times; });
        };
        QVERIFY(prints(kind == u"feima" ? "\"connected\"" : "\"streaming\"", 1));
        // A watchdog would be fooled only if it ran between a step and the next packet, so it takes many.
        for (qsizetype step = 1; step <= 30; ++step) {
            const QByteArray offset = step % 10 == 0 ? "-1h\n" : '+' + QByteArray::number(step) + "h\n";
            QCOMPARE(problem(writeWholeFile(clock, offset)), QString());
            QVERIFY(prints("\"clock\"", step));
        }
        program.terminate();
        const Finished run = program.finish();
        EXPECT_STATUS(run, 0);
        output += run.output;
        QVERIFY2(output.count("\"connecting\"") == 1 && !output.contains("\"unreachable\"") &&
                     !output.contains("\"failure\"") && !output.contains("\"warning\""),
                 output.constData());
    }
};

LIDARSCOPE_TEST(CliEventsTest)

} // namespace lidarscope::testing

#include "cli_events_test.moc"
