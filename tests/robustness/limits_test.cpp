#include "app/profile/profile.h"
#include "protocols/base/hex_text.h"
#include "protocols/devices/feima/messages.h"
#include "protocols/devices/feima/records.h"
#include "protocols/devices/feima/wifi/codec.h"
#include "protocols/devices/multisense/datagram.h"
#include "protocols/devices/multisense/framer.h"
#include "protocols/devices/slambox/cloud_message.h"
#include "protocols/devices/slambox/frames.h"
#include "protocols/files/captures/capture_reader.h"
#include "protocols/files/captures/seek_index.h"
#include "protocols/files/captures/web_splitter.h"
#include "protocols/files/clouds/cloud_reader.h"
#include "protocols/files/logs/carmen.h"
#include "protocols/files/logs/kitti.h"
#include "protocols/links/http_reply_reader.h"
#include "protocols/wire/filter/filter.h"
#include "tests/support/adapter_rig.h"
#include "tests/support/captures.h"
#include "tests/support/expectations.h"
#include "tests/support/registry.h"
#include "tests/support/samples/files.h"
#include "tests/support/samples/invariants.h"
#include "tests/support/samples/messages.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/system.h"

#include <QTest>

namespace lidarscope::testing {

/// Input past the limits in docs/limits.md, in a process that has 2 GB of memory.
class LimitsTest : public QObject
{
    Q_OBJECT

    static constexpr quint64 memoryCap = 2'000'000'000;

    ScratchFolder m_folder;

    static QByteArray hex(const char *text) { return QByteArray::fromHex(text); }

    /// What does not fit `start` is a hole, which takes no room on the disk.
    QString sparseFile(const QString &name, const QByteArray &start, qint64 size) const
    {
        const QString path = m_folder.save(name, start);
        return QFile::resize(path, std::max(size, start.size())) ? path : QString();
    }

    static QByteArray words(std::initializer_list<quint32> values)
    {
        QByteArray bytes;
        for (const quint32 value : values)
            appendNumber(bytes, value);
        return bytes;
    }

    static QByteArray multisenseMessage(multisense::Topic topic, const QByteArray &body)
    {
        using namespace multisense;
        return Packetizer().datagramsOf({{}, infoOf(topic).idIn(Dialect::Adad), body}, 1 << 20).first();
    }

    static QByteArray slamboxCloudOfBytes(quint32 points)
    {
        const QByteArray data(points, '\1');
        const slambox::CloudBody body{.width = points,
                                      .fields = {{u"x"_s, 0, 1}, {u"y"_s, 0, 1}, {u"z"_s, 0, 1}},
                                      .pointStep = 1,
                                      .data = data};
        return frame(slambox::Mode::PointCloud, cloudPayload(body, true));
    }

    /// Whether the last of these IP packets completes a datagram.
    static bool completes(const QByteArrayList &packets, std::chrono::microseconds apart = 1us)
    {
        recording::IpDecoder decoder;
        recording::CapturedFrame frame{.linkType = 101};
        bool isWhole = false;
        for (const QByteArray &packet : packets) {
            frame.time += apart;
            frame.bytes = packet;
            isWhole = decoder.decode(frame).has_value();
        }
        return isWhole;
    }

private slots:
    /// It comes first, and the cap stays for all that follow.
    void capsTheMemory()
    {
#ifdef LIDARSCOPE_SANITIZE
        QSKIP("ASan reserves more address space than any cap allows");
#endif
        if (!capMemory(memoryCap))
            QSKIP("This system has no cap on memory");
        void *volatile const block = std::malloc(memoryCap);
        std::free(block);
        QVERIFY(block == nullptr);
    }

    void refusesPacket_data()
    {
        QTest::addColumn<QString>("kind");
        QTest::addColumn<int>("channel");
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<Fault>("fault");
        const auto row = [](const char *name, int channel, const QByteArray &bytes,
                            Fault fault = Fault::TooLarge) {
            QTest::newRow(name) << QString::fromLatin1(name).section(u' ', 0, 0) << channel << bytes << fault;
        };
        using multisense::Topic;
        // A stream's row ends with a valid packet, which shows that the framer did not wait for what was claimed.
        row("rplidar reply", 0, hex("a55a ffffff3f 04  a55a 03000000 06 000000"));
        row("slambox inflated size", 0, frame(slambox::Mode::PointCloud, hex("01 01000001 789c")));
        row("slambox points", 0, slamboxCloudOfBytes((1 << 21) + 1));
        const feima::PoseRecord pose{1, 1, {}, {0, 0, 0, 1}};
        Dice dice(1);
        const CloudFrame cloud = randomCloud(dice, 1);
        row("feima frame", 0,
            encode(feima::FrameHeader{2, pose, {1, 1, (16 << 20) + 16}}) + "#FEIMA#" + frameRecord(pose, cloud));
        row("feima cloud", 1,
            hex("01000000 000000000000f03f fcffffff") + "#FEIMA#" +
                cloudRecord(1, 1, cloud, feima::Packing::Packed));
        const QByteArray poses = poseRecord(pose, feima::Packing::Packed);
        row("feima poses", 2, poses.first(40).repeated(256) + poses + poses);
        row("feima JSON size", 3, '"' + QByteArray(256 << 10, 'a') + '"');
        row("feima JSON nesting", 3, QByteArray(33, '[') + QByteArray(33, ']'));
        row("feima endless nesting", 3, QByteArray(200'000, '['));
        row("feima HTTP head", 4, "HTTP/1.1 200 " + QByteArray(16 << 10, ' ') + "\r\n\r\n{}", Fault::Malformed);
        row("multisense message", 0, hex("adad 0001 0100 0000 0100 01000001 00000000 ff"));
        row("multisense fragments", 0, hex("da 98 0100 0102 ffff 0000") + QByteArray(513, 'a'));
        row("multisense rays", 0,
            multisenseMessage(Topic::Scan, QByteArray(28, '\0') + words({16385}) + QByteArray(8 * 16385, '\0')),
            Fault::Length);
        row("multisense modes", 0, multisenseMessage(Topic::Modes, words({257}) + QByteArray(16 * 257, '\0')),
            Fault::Length);
        row("multisense image", 0, multisenseMessage(Topic::Disparity, words({0, 0, 0xffffffff})), Fault::Length);
        row("gmapping datagram", 0, QByteArray(65536, '\0'));
    }

    void refusesPacket()
    {
        QFETCH(const QString, kind);
        QFETCH(const int, channel);
        QFETCH(const QByteArray, bytes);
        QFETCH(const Fault, fault);
        DecoderRig rig(kind);
        rig.replay({.bytes = bytes, .channel = static_cast<quint8>(channel)});
        QVERIFY(!rig.packets.isEmpty());
        QCOMPARE(faultName(rig.packets.first().fault), faultName(fault));
    }

    void refusesCloudFile_data()
    {
        QTest::addColumn<QByteArray>("start");
        QTest::addColumn<qint64>("size");
        QTest::addColumn<QString>("mention");
        const auto row = [](const char *name, const QByteArray &start, const char *mention, qint64 size = 0) {
            QTest::newRow(name) << start << size << QString::fromLatin1(mention);
        };
        const QByteArray pcd = "FIELDS x y z\nSIZE 4 4 4\nTYPE F F F\n";
        const QByteArray xyz = "\nproperty float x\nproperty float y\nproperty float z\nend_header\n";
        row("a line of 3 GiB", "1 2 3\n4", "longer than 64 KiB", 3LL << 30);
        row("PCD header", pcd + "#\n"_ba.repeated(1000) + "DATA ascii\n", "longer than 1000 lines");
        row("PCD values", pcd + "COUNT 1 1 2000000000\nPOINTS 1\nDATA binary\n", "more than 4096 values");
        for (const QByteArray &data : {"ascii"_ba, "binary"_ba, "binary_compressed"_ba})
            row(("PCD points, " + data).constData(), pcd + "POINTS 4000000000\nDATA " + data + '\n',
                "claims 4000000000");
        row("PCD unpacked",
            pcd + "POINTS 300000000\nDATA binary_compressed\n" + words({50'000'000, 3'600'000'000}),
            "more than 1536 MiB", 51'000'000);
        row("PCD packed", pcd + "POINTS 80000000\nDATA binary_compressed\n" + words({960'000'000, 960'000'000}),
            "more than 1536 MiB", 1'000'000'000);
        row("PLY header", "ply\n" + "comment\n"_ba.repeated(4096), "longer than 4096 lines");
        for (const QByteArray &format : {"ascii"_ba, "binary_little_endian"_ba})
            row(("PLY points, " + format).constData(),
                "ply\nformat " + format + " 1.0\nelement vertex 18446744073709551615" + xyz,
                "claims 18446744073709551615");
        Dice dice(1);
        row("LAS points", writtenCloud(randomCloud(dice, 1), u"las"_s).replace(247, 8, words({0, 1})),
            "claims 4294967296");
    }

    void refusesCloudFile()
    {
        QFETCH(const QByteArray, start);
        QFETCH(const qint64, size);
        QFETCH(const QString, mention);
        EXPECT_MENTION(problem(openCloudFile(sparseFile(u"cloud"_s, start, size))), mention);
    }

    void refusesLogs()
    {
        const auto carmen = [this](const QByteArray &start, qint64 size = 0) {
            return problem(readCarmenLog(sparseFile(u"log"_s, start, size)));
        };
        EXPECT_MENTION(carmen("FLASER", 3LL << 30), u"limit of 256 MiB");
        EXPECT_MENTION(carmen("FLASER 4001\n"), u"from 1 to 4000");
        EXPECT_MENTION(carmen(QByteArray((1 << 17) + 1, 'a') + '\n'), u"too long");
        EXPECT_MENTION(carmen("FLASER 1 1 0 0 0 0 0 0 0 h 0\n"_ba.repeated(1'000'001)),
                       u"more than 1000000 scans");

        m_folder.save(u"kitti/velodyne/0.bin"_s, {});
        const auto kitti = [this](const QByteArray &start, qint64 size = 0) {
            sparseFile(u"kitti/poses.txt"_s, start, size);
            return problem(KittiSequence::open(m_folder.path(u"kitti"_s)));
        };
        EXPECT_MENTION(kitti("1", 3LL << 30), u"limit of 64 MiB");
        EXPECT_MENTION(kitti("1 "_ba.repeated(2049)), u"longer than 4096");
        EXPECT_MENTION(kitti("1 0 0 1e308 0 1 0 0 0 0 1 0"), u"too large for a pose");
    }

    void stopsAtOversizedBlocks()
    {
        const auto flawOf = [this](const QByteArray &start) {
            recording::CaptureFile file(sparseFile(u"capture"_s, start, 5LL << 30));
            const Status opened = file.open();
            while (opened && !file.atEnd())
                file.read();
            return file.flaw().value_or(Error()).seen;
        };
        const auto damagedAt = [](qsizetype offset) { return u"damaged at byte %1."_s.arg(offset); };
        const QByteArray section = recordingOf(u"rplidar"_s, {});
        const QByteArray interfaces = words({1, 20, 1, 0, 20}).repeated(1024);
        EXPECT_MENTION(flawOf(pcapFile({}) + words({0, 0, 0xfffffff0, 0})), damagedAt(24));
        EXPECT_MENTION(flawOf(section + words({6, 0xfffffff0})), damagedAt(section.size()));
        EXPECT_MENTION(flawOf(section + interfaces), damagedAt(section.size() + interfaces.size() - 20));
    }

    void cutsAMessageThatContinuesOverBlocks()
    {
        const QByteArray file = recordingOf(u"slambox"_s, {{.bytes = QByteArray(33 << 20, 'a')}});
        const auto traffic = readWholeCapture(m_folder.save(u"long.pcapng"_s, file));
        QCOMPARE(problem(traffic), QString());
        QCOMPARE(traffic->size(), 2);
        QCOMPARE(traffic->first().bytes.size(), 32 << 20);
        QCOMPARE(traffic->last().bytes.size(), 1 << 20);
    }

    void forgetsUnfinishedIpPackets()
    {
        const auto halves = [](quint16 id) { return udpFragments(true, QByteArray(300, 'a'), id); };
        const auto oldestOf = [&](quint16 count) {
            QByteArrayList packets;
            for (quint16 id = 0; id < count; ++id)
                packets += halves(id).first();
            return packets << halves(0).last();
        };
        QVERIFY(completes(oldestOf(64)));
        QVERIFY(!completes(oldestOf(65)));
        QVERIFY(completes(halves(0), 2s));
        QVERIFY(!completes(halves(0), 2001ms));

        const auto inFragments = [](qsizetype count) {
            return udpFragments(true, QByteArray(8 * (count - 1), 'a'), 0, 8);
        };
        QVERIFY(completes(inFragments(256)));
        QVERIFY(!completes(inFragments(257)));

        // Only fragments that overlap can hold more than 64 KiB. The start of the datagram comes last.
        const auto overlapping = [](qsizetype copies) {
            const QByteArray payload(60'000, 'a');
            QByteArrayList packets;
            for (qsizetype copy = 0; copy < copies; ++copy) {
                packets += udpFragments(true, payload, 0, 1000 + 8 * copy);
                packets.removeLast();
            }
            return packets << udpFragments(true, payload, 0, 2000).last();
        };
        QVERIFY(completes(overlapping(2)));
        QVERIFY(!completes(overlapping(3)));
    }

    void closesTheTcpStreamThatIsSilentForLongest()
    {
        using namespace recording;
        constexpr quint16 streams = 40;
        // What waits behind a gap is handed over when its stream is closed.
        QByteArrayList packets{tcpSegment(true, 0, "a", streams), tcpSegment(true, 10, "b", streams)};
        for (quint16 port = 1; port < streams; ++port)
            packets += tcpSegment(true, 0, "-", port);
        Routes routes;
        for (quint16 port = 1; port <= streams; ++port)
            routes.channels[{Transport::Tcp, 0xc0000201, port}] = 0;
        auto file = std::make_unique<CaptureFile>(m_folder.save(u"streams.pcap"_s, pcapFile(packets)));
        QCOMPARE(problem(file->open()), QString());
        CaptureReader reader(std::move(file), routes);
        std::deque<Traffic> traffic;
        while (!reader.file().atEnd())
            reader.read(traffic);
        QByteArray order;
        for (const Traffic &each : traffic)
            order += each.bytes;
        QCOMPARE(order, 'a' + QByteArray(31, '-') + 'b' + QByteArray(streams - 32, '-'));
    }

    void givesUpAGapInATcpStream()
    {
        recording::TcpStream stream;
        qsizetype delivered = 0;
        const auto add = [&](quint32 sequence) {
            stream.add({.payload = "a", .sequence = sequence},
                       [&](const QByteArray &bytes, bool) { delivered += bytes.size(); });
        };
        add(0);
        for (quint32 count = 0; count < 4096; ++count)
            add(2 + count);
        QCOMPARE(delivered, 1);
        add(2 + 4096);
        QCOMPARE(delivered, 1 + 4097);
    }

    void aLeapingClockOverflowsNoTimeline()
    {
        recording::Timeline timeline;
        for (int leap = 0; leap < 4000; ++leap)
            timeline.pass({.time = Timestamp(leap % 2 * 9'000'000'000s)});
        QVERIFY(timeline.position() == std::chrono::years(100));
    }

    void refusesWebMessages()
    {
        using enum HttpReplyReader::Progress;
        QCOMPARE(HttpReplyReader().feed("HTTP/1.1 200 OK\r\nContent-Length: 1048577\r\n\r\n"), TooLarge);
        QCOMPARE(HttpReplyReader().feed("HTTP/1.1 200 OK\r\n\r\n" + QByteArray(1 << 20, 'a')), TooLarge);
        QCOMPARE(HttpReplyReader().feed("HTTP/" + QByteArray(16 << 10, 'a')), Ended);
        QCOMPARE(feima::readHttpRequest("GET /" + QByteArray(1 << 20, 'a')).path.size(), (16 << 10) - 4);

        for (const QByteArray &oversized : {hex("817f 0000000000400001"), "HTTP/" + QByteArray(4 << 20, 'a')}) {
            recording::WebSplitter splitter;
            QVERIFY(splitter.feed(oversized).isEmpty());
            QCOMPARE(splitter.feed(webSocketFrame("{}")).size(), 1);
        }
    }

    void refusesDnsMessages()
    {
        const QByteArray oneQuestion = hex("0000 0000 0001 0000 0000 0000");
        EXPECT_MENTION(problem(dns::parse(QByteArray(9001, '\0'))), u"message is too long");
        EXPECT_MENTION(problem(dns::parse(oneQuestion + hex("0161").repeated(128) + '\0')), u"name is too long");
        EXPECT_MENTION(problem(dns::parse(oneQuestion + hex("c00c"))), u"loop");
        EXPECT_MENTION(problem(dns::parse(hex("0000 0000 ffff ffff ffff ffff"))), u"cut short");
    }

    void refusesText()
    {
        const auto filter = [](const QString &text) {
            const auto parsed = Filter::parse(text);
            return parsed ? QString() : parsed.error().problem;
        };
        EXPECT_MENTION(filter(QString(1001, u'a')), u"at most 1000");
        EXPECT_MENTION(filter(QString(33, u'(') + u"ok"_s + QString(33, u')')), u"more than 32 deep");
        EXPECT_MENTION(filter(QString(33, u'!') + u"ok"_s), u"more than 32 deep");
        EXPECT_MENTION(problem(bytesFromHex(QString((1 << 20) + 2, u'a'))), u"more than 1048576");
        EXPECT_MENTION(problem(loadProfile(sparseFile(u"profile"_s, "{", 3LL << 30))), u"limit of 1 MiB");
        EXPECT_MENTION(problem(readProfile(QByteArray(1 << 20, '['))), u"too deeply nested");
        QCOMPARE(feima_wifi::parseSavedNetworks("0 a" + QByteArray(512, ' ') + "any\n1 b any\n").size(), 1);
    }
};

LIDARSCOPE_TEST(LimitsTest)

} // namespace lidarscope::testing

#include "limits_test.moc"
