#include "protocols/devices/address.h"
#include "protocols/devices/kinds.h"
#include "protocols/files/player.h"
#include "tests/app/workspace/live.h"
#include "tests/support/captures.h"
#include "tests/support/expectations.h"
#include "tests/support/kept_recordings.h"
#include "tests/support/reference_data.h"
#include "tests/support/registry.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/waiting.h"

namespace lidarscope::testing {

class ReplayTest : public QObject
{
    Q_OBJECT

    /// A file as the window plays it.
    struct Paced : Measured
    {
        explicit Paced(const QString &path) : file(openSource({.location = path}).value())
        {
            follow(*file);
            connect(file.get(), &MeasurementSource::restarted, this, [this] {
                ++jumps;
                digests.clear();
            });
            player().pace();
            file->start();
        }

        Player &player() const { return dynamic_cast<Player &>(*file); }
        const ReplayState &state() const { return player().replayState(); }
        bool playsToTheEnd() const
        {
            player().setSpeed(1000);
            player().setPlaying(true);
            return eventually([this] { return file->status().state == DeviceState::Ended; });
        }

        SourcePtr file;
        int jumps = 0;
    };

    ScratchFolder m_folder;

    QString path() const { return m_folder.path(u"recording.pcapng"_s); }
    static void addDevices()
    {
        QTest::addColumn<QString>("address");
        for (const DeviceKind &kind : deviceKinds())
            QTest::newRow(qPrintable(kind.id))
                << formatSource({kind.id, Transport::Demo, {}, 0, kind.demoOptions});
        QTest::newRow("multisense rev7") << u"demo:multisense?dialect=rev7&cameras=all"_s;
    }

    /// A start in mid-stream may cost the first few, or give them in part.
    static void expectTailOf(const Measured &whole, const Measured &tail)
    {
        constexpr qsizetype compared = 6;
        QVERIFY(tail.digests.size() >= compared && tail.digests.size() < whole.digests.size());
        QCOMPARE(tail.digests.last(compared), whole.digests.last(compared));
    }

    static void expectIdentity(const DeviceStatus &status, const DeviceStatus &expected)
    {
        for (const QString &key : {u"model"_s, u"serial"_s, u"firmware"_s, u"lidar"_s, u"dialect"_s})
            QCOMPARE(status.detail(key), expected.detail(key));
    }

private slots:
    void givesWhatTheLiveRunGave_data()
    {
        addDevices();
        QTest::newRow("standard nodes") << u"demo:rplidar?mode=Standard"_s;
        QTest::newRow("lost fragments") << u"demo:multisense?fault=loss&cameras=all"_s;
        QTest::newRow("http") << u"demo:feima?fault=no-websocket"_s;
        QTest::newRow("records of several blocks") << u"demo:feima?points=20000"_s;
        QTest::newRow("fan") << u"demo:gmapping?fan.centre=30&fan.clockwise=true"_s;
    }
    void givesWhatTheLiveRunGave()
    {
        const QFETCH(QString, address);
        Live live(address);
        live.recorder->start(path());
        QVERIFY(live.run(12));
        live.stop();
        const Replayed replayed(path());
        QCOMPARE(replayed.error, QString());
        QCOMPARE(replayed.digests, live.digests);
        // A standard node is judged by those after it, and gets the time of the last of them.
        if (!address.contains(u"Standard"))
            QVERIFY(replayed.times == live.times);
        expectIdentity(replayed.status, live.adapter->status());
        const auto sent = [](const Measured &run) {
            return std::ranges::count(run.packets, Direction::ToDevice, &Packet::direction);
        };
        QCOMPARE(sent(replayed), sent(live));
    }

    void startsAnywhere_data() { addDevices(); }
    void startsAnywhere()
    {
        const QFETCH(QString, address);
        Live live(address);
        QVERIFY(live.run(12));
        live.recorder->start(path());
        const qsizetype firstPacket = live.packets.size();
        const Timestamp started = now();
        QVERIFY(live.run(24));
        QVERIFY(eventually([&] { return live.times.last() - started > 2s; }));
        QVERIFY(outcomeOf([&](Completion done) { live.adapter->stop(std::move(done)); }));
        const auto history = std::make_shared<PacketLog>();
        for (const Packet &packet : live.packets.sliced(firstPacket))
            history->append(packet);
        const QString saved = m_folder.path(u"history.pcapng"_s);
        live.recorder->save(history, saved, [](const Result<Outcome> &) {});
        live.stop();
        const DeviceStatus &identity = live.adapter->status();

        const Replayed midStream(path());
        expectTailOf(live, midStream);
        expectIdentity(midStream.status, identity);

        const Replayed lastMinutes(saved);
        QCOMPARE(lastMinutes.digests, midStream.digests);
        expectIdentity(lastMinutes.status, identity);

        Paced paced(path());
        paced.player().setPlaying(false);
        QVERIFY(eventually([&] { return !paced.state().indexedPercent; }));
        paced.player().seek(paced.state().duration * 9 / 10);
        QVERIFY(paced.playsToTheEnd());
        expectTailOf(midStream, paced);
        expectIdentity(paced.file->status(), identity);
    }

    void stepsLoopsAndKeepsToTheClock()
    {
        const Replayed whole(keptRecording(u"rplidar"_s));
        Paced paced(keptRecording(u"rplidar"_s));
        paced.player().setPlaying(false);
        QVERIFY(eventually([&] { return !paced.state().indexedPercent; }));
        QVERIFY(paced.digests.isEmpty());
        for (qsizetype count = 1; count <= 3; ++count) {
            paced.player().step();
            QVERIFY(eventually([&] { return paced.digests.size() >= count; }));
            QCOMPARE(paced.digests, whole.digests.first(count));
        }
        QVERIFY(paced.playsToTheEnd());
        QCOMPARE(paced.digests, whole.digests);

        QElapsedTimer clock;
        clock.start();
        paced.player().setSpeed(2);
        paced.player().setLooping(true);
        paced.player().setPlaying(true);
        QVERIFY(eventually([&] { return paced.jumps == 3; }));
        QVERIFY(clock.elapsed() * 1ms >= paced.state().duration * 9 / 10);
        QVERIFY(std::ranges::is_sorted(paced.packets, {}, &Packet::id));
    }

    void playsOnAfterOpeningIsCancelled()
    {
        Paced paced(keptRecording(u"slambox"_s));
        paced.player().cancelIndexing();
        QVERIFY(!paced.state().indexedPercent && !paced.state().isPlaying);
        QVERIFY(paced.file->status().finding(u"partly-indexed"_s));
        QVERIFY(paced.playsToTheEnd());
        QCOMPARE(paced.digests, Replayed(keptRecording(u"slambox"_s)).digests);
    }

    void opensAFileCutAtAnyByte()
    {
        const QByteArray file = contentsOf(keptRecording(u"rplidar"_s));
        const Replayed whole(keptRecording(u"rplidar"_s));
        qsizetype blockEnd = littleAt<quint32>(file, 4);
        qsizetype wholeBlocks = 0;
        // After the interface, each of the first blocks is one request or reply.
        for (qsizetype cut = blockEnd; wholeBlocks < 6; ++cut) {
            if (cut == blockEnd + littleAt<quint32>(file, blockEnd + 4)) {
                blockEnd = cut;
                ++wholeBlocks;
            }
            writeFile(path(), file.first(cut));
            const Replayed replayed(path());
            QCOMPARE(replayed.error, QString());
            QCOMPARE(replayed.packets.size(), std::max<qsizetype>(wholeBlocks - 1, 0));
            QCOMPARE(replayed.status.finding(u"file-flaw"_s) != nullptr, cut != blockEnd);
        }
        writeFile(path(), file.chopped(1));
        QCOMPARE(Replayed(path()).digests.first(3), whole.digests.first(3));
    }

    void namesWhatIsWrongWithAFile()
    {
        const QByteArray file = contentsOf(keptRecording(u"slambox"_s));
        writeFile(path(), file.first(20));
        EXPECT_MENTION(Replayed(path()).error, u"cut short");
        writeFile(path(), QByteArray(file).replace("\"lidarscope\":1", "\"lidarscope\":2"));
        EXPECT_MENTION(Replayed(path()).error, u"format version 2");
        writeFile(path(), QByteArray(file).replace("slambox", "slamcat"));
        EXPECT_MENTION(Replayed(path()).error, u"\"slamcat\"");
        EXPECT_MENTION(Replayed(keptRecording(u"slambox"_s), u"rplidar"_s).error, u"Leave out --protocol");
        writeFile(path(), file + QByteArray::fromHex("06000000 fcffffff 00000000"));
        const Replayed replayed(path());
        QVERIFY(!replayed.digests.isEmpty() && replayed.status.finding(u"file-flaw"_s));
        EXPECT_MENTION(replayed.status.finding(u"file-flaw"_s)->message.seen,
                       u"damaged at byte %1"_s.arg(file.size()));
    }

    void opensRecordingsOfVersion1_data()
    {
        QTest::addColumn<int>("packets");
        QTest::addColumn<int>("measurements");
        QTest::newRow("rplidar") << 168 << 10;
        QTest::newRow("slambox") << 30 << 18;
        QTest::newRow("feima") << 41 << 18;
        QTest::newRow("multisense") << 56 << 10;
        QTest::newRow("gmapping") << 9 << 27;
    }
    void opensRecordingsOfVersion1()
    {
        const QString kind = QString::fromLatin1(QTest::currentDataTag());
        const Replayed replayed(keptRecording(kind));
        QCOMPARE(replayed.error, QString());
        QCOMPARE(replayed.source.kind, kind);
        QCOMPARE(replayed.status.received.damagedPackets, 0U);
        QTEST(static_cast<int>(replayed.packets.size()), "packets");
        QTEST(static_cast<int>(replayed.digests.size()), "measurements");
    }

    void aSeekKeepsTheLossesOfTheWholeCapture()
    {
        const Replayed original(keptRecording(u"slambox"_s));
        const QByteArray cloud =
            std::ranges::max(original.packets, {}, [](const Packet &packet) { return packet.bytes.size(); }).bytes;
        QByteArrayList packets;
        for (quint16 id = 0; id < 100; ++id)
            packets += udpFragments(true, cloud, id).sliced(id == 5 || id == 95 ? 1 : 0);
        Paced paced(m_folder.save(u"lossy.pcap"_s, pcapFile(packets, 101, {}, ByteOrder::Little, 50'000)));
        paced.player().setPlaying(false);
        QVERIFY(eventually([&] { return !paced.state().indexedPercent; }));
        paced.player().seek(paced.state().duration * 9 / 10);
        QVERIFY(paced.playsToTheEnd());
        const Finding *losses = paced.file->status().finding(u"capture-losses"_s);
        QVERIFY(losses);
        EXPECT_MENTION(losses->message.seen, u"Incomplete IP packets: 2.");
    }
};

LIDARSCOPE_TEST(ReplayTest)

} // namespace lidarscope::testing

#include "replay_test.moc"
