#include "tests/app/workspace/measured.h"
#include "tests/support/captures.h"
#include "tests/support/expectations.h"
#include "tests/support/kept_recordings.h"
#include "tests/support/registry.h"
#include "tests/support/scratch_folder.h"

namespace lidarscope::testing {

/// Wraps the traffic of the kept recordings in network headers.
class CaptureTest : public QObject
{
    Q_OBJECT

    ScratchFolder m_folder;

    static QByteArrayList overUdp(const Measured &run)
    {
        QByteArrayList packets;
        quint16 id = 0;
        for (const Packet &packet : run.packets) {
            if (!packet.type->reassembled)
                packets += udpFragments(packet.direction == Direction::FromDevice, packet.bytes, ++id);
        }
        return packets;
    }

    /// The device's side of the first channel, in segments that overlap, with numbers that come round.
    static QByteArrayList overTcp(const Measured &run)
    {
        QByteArray stream;
        for (const Packet &packet : run.packets) {
            if (packet.direction == Direction::FromDevice && packet.channel == 0)
                stream += packet.bytes;
        }
        QByteArrayList packets;
        for (quint32 at = 0; at < stream.size(); at += 500)
            packets += tcpSegment(true, 0xfffff000 + at, stream.mid(at, 520));
        return packets;
    }

    QString pcapOf(const QByteArrayList &packets, quint32 linkType = 101, const QByteArray &linkHeader = {},
                   ByteOrder order = ByteOrder::Little) const
    {
        return m_folder.save(u"capture.pcap"_s, pcapFile(packets, linkType, linkHeader, order));
    }

private slots:
    void readsEachLinkType_data()
    {
        QTest::addColumn<quint32>("linkType");
        QTest::addColumn<QByteArray>("header");
        QTest::newRow("ethernet") << 1U << QByteArray("020000000001 020000000002 0800");
        QTest::newRow("vlan") << 1U << QByteArray("020000000001 020000000002 8100 0005 0800");
        QTest::newRow("cooked") << 113U << QByteArray("0000 0001 0006 0200000000010000 0800");
        QTest::newRow("cooked 2") << 276U << QByteArray("0800 0000 00000002 0001 00 06 0200000000010000");
        QTest::newRow("loopback") << 0U << QByteArray("02000000");
        QTest::newRow("raw") << 101U << QByteArray();
    }
    void readsEachLinkType()
    {
        const QFETCH(quint32, linkType);
        const QFETCH(QByteArray, header);
        const Replayed original(keptRecording(u"slambox"_s));
        for (const ByteOrder order : {ByteOrder::Little, ByteOrder::Big}) {
            const Replayed captured(pcapOf(overUdp(original), linkType, QByteArray::fromHex(header), order));
            QCOMPARE(captured.error, QString());
            QCOMPARE(captured.digests, original.digests);
        }
    }

    void detectsKindAndDirection()
    {
        for (const QString &kind : {u"rplidar"_s, u"slambox"_s, u"multisense"_s, u"gmapping"_s}) {
            const Replayed original(keptRecording(kind));
            const Replayed captured(pcapOf(overUdp(original)));
            QCOMPARE(captured.source.kind, kind);
            QCOMPARE(captured.digests, original.digests);
            QCOMPARE(captured.packets.size(), original.packets.size());
            QCOMPARE(captured.status.received, original.status.received);
        }
    }

    void putsTcpInOrder()
    {
        const Replayed original(keptRecording(u"feima"_s));
        QByteArrayList segments = overTcp(original);
        segments.swapItemsAt(3, 9);
        segments.insert(12, segments.at(5));
        const Replayed captured(pcapOf(segments));
        QCOMPARE(captured.source.kind, u"feima"_s);
        QCOMPARE(captured.digests, original.digests);
        QVERIFY(!captured.status.finding(u"capture-losses"_s));
    }

    void losesOnlyWhatIsMissing()
    {
        for (const QString &kind : {u"feima"_s, u"slambox"_s}) {
            const Replayed original(keptRecording(kind));
            QByteArrayList packets = kind == u"feima" ? overTcp(original) : overUdp(original);
            packets.removeAt(packets.size() / 2);
            const Replayed captured(pcapOf(packets));
            QVERIFY(captured.digests != original.digests &&
                    captured.digests.size() >= original.digests.size() - 4);
            QCOMPARE(captured.digests.last(), original.digests.last());
            QVERIFY(captured.status.finding(u"capture-losses"_s));
        }
    }

    void saysWhyACaptureIsOfNoUse()
    {
        const QByteArrayList other = udpFragments(true, QByteArray(100, 'x'), 0);
        EXPECT_MENTION(Replayed(pcapOf(other)).error, u"--protocol");
        EXPECT_MENTION(Replayed(pcapOf(other), u"slambox"_s).error, u"No traffic of that kind");
        EXPECT_MENTION(Replayed(pcapOf(other, 127)).error, u"link type 127");
        EXPECT_MENTION(Replayed(pcapOf({other.first().first(60)})).error, u"snapshot length");
        EXPECT_MENTION(Replayed(pcapOf({})).error, u"no UDP or TCP data");
    }
};

LIDARSCOPE_TEST(CaptureTest)

} // namespace lidarscope::testing

#include "capture_test.moc"
