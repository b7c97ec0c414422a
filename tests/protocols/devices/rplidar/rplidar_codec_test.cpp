#include "protocols/devices/rplidar/kind.h"
#include "protocols/devices/rplidar/reply_framer.h"
#include "protocols/devices/rplidar/revolutions.h"
#include "tests/support/dice.h"
#include "tests/support/framing.h"
#include "tests/support/reference_data.h"
#include "tests/support/registry.h"

#include <zlib.h>

namespace lidarscope::rplidar {
namespace {

using namespace testing;

QList<Packet> framed(const QByteArray &bytes, qsizetype pieceSize = 4096)
{
    ReplyFramer framer;
    return framesOf(framer, bytes, pieceSize);
}

QByteArray joined(const QList<Packet> &packets)
{
    QByteArray bytes;
    for (const Packet &packet : packets)
        bytes += packet.bytes;
    return bytes;
}

/// One row of CSV for each sample.
QList<QByteArray> rowsOf(const QList<Packet> &packets)
{
    const SampleTable table = deviceKind().makeSampleTable();
    QByteArray text;
    for (const Packet &packet : packets)
        text += table.rowsOf(packet);
    return text.split('\n').first(text.count('\n'));
}

/// The first of `rows` that the undamaged stream does not have in that order.
QByteArray firstFalseRow(const QList<QByteArray> &rows, const QList<QByteArray> &undamaged)
{
    qsizetype at = 0;
    for (const QByteArray &row : rows) {
        at = undamaged.indexOf(row, at) + 1;
        if (at == 0)
            return row;
    }
    return {};
}

QList<ScanPtr> revolutionsOf(const QList<Packet> &packets, bool keepFlags = true)
{
    SampleDecoder decoder;
    RevolutionBuilder builder;
    QList<ScanPtr> scans;
    for (const Packet &packet : packets) {
        for (Sample sample : decoder.decode({packet.type, packet.bytes, packet.fault})) {
            sample.startsRevolution &= keepFlags;
            builder.add({{&sample, 1}, streamFormat(*packet.type)}, [&](const ScanPtr &scan) { scans += scan; });
        }
    }
    scans.removeAll(nullptr);
    return scans;
}

/// A standard stream with one node for each degree, all at one metre.
QByteArray standardStream(int nodes)
{
    QByteArray bytes = QByteArray::fromHex("a55a0500004081");
    for (int degree = 0; degree < nodes; ++degree) {
        bytes += degree % 360 == 0 ? '\x3d' : '\x3e';
        appendNumber(bytes, static_cast<quint16>(degree % 360 * 128 + 1));
        appendNumber(bytes, quint16{4000});
    }
    return bytes;
}

/// A dense stream whose capsules are ten degrees apart.
QByteArray denseStream(int capsules)
{
    QByteArray bytes = QByteArray::fromHex("a55a5400004085");
    for (int index = 0; index < capsules; ++index) {
        QByteArray body;
        appendNumber(body, static_cast<quint16>(index * 640));
        for (int sample = 0; sample < 40; ++sample)
            appendNumber(body, static_cast<quint16>(1000 + index * 40 + sample));
        const int sum = std::accumulate(body.begin(), body.end(), 0, std::bit_xor()) & 0xFF;
        appendNumber(bytes, static_cast<quint16>(0x50A0 | (sum & 0x0F) | (sum >> 4) << 8));
        bytes += body;
    }
    return bytes;
}

} // namespace

class RplidarCodecTest : public QObject
{
    Q_OBJECT

private slots:
    void decodesAsTheVendorDoes_data()
    {
        QTest::addColumn<QString>("stem");
        for (const char *name : {"standard_a", "express_a", "ultra_a", "dense_a", "ultradense_a", "hq_a",
                                 "real_express_pyrplidar", "real_ultra_pyrplidar", "real_standard_rplidar4net"}) {
            QTest::newRow(name) << u"rplidar/"_s + QString::fromLatin1(name);
        }
    }

    void decodesAsTheVendorDoes()
    {
        SKIP_WITHOUT_REFERENCE_DATA();
        QFETCH(QString, stem);
        const QByteArray bytes = referenceFile(stem + u".bin"_s);
        const QList<QByteArray> expected = referenceFile(stem + u".csv"_s).trimmed().split('\n').sliced(1);
        for (const qsizetype pieceSize : {1, 7, 37, 4096, 1 << 20})
            QCOMPARE(rowsOf(framed(bytes, pieceSize)), expected);
        const QList<Packet> packets = framed(bytes);
        QCOMPARE(joined(packets), bytes);
        QVERIFY(std::ranges::all_of(packets, &Packet::ok));
        QVERIFY(std::ranges::all_of(packets, fieldsLieInside));
        const auto starts =
            std::ranges::count_if(expected, [](const QByteArray &row) { return row.endsWith(",1"); });
        QCOMPARE(revolutionsOf(packets).size(), starts);
    }

    void sendsTheDocumentedRequests()
    {
        QCOMPARE(request(Command::Stop).toHex(), "a525");
        QCOMPARE(request(Command::Reset).toHex(), "a540");
        QCOMPARE(request(Command::Scan).toHex(), "a520");
        QCOMPARE(request(Command::ForceScan).toHex(), "a521");
        QCOMPARE(request(Command::GetInfo).toHex(), "a550");
        QCOMPARE(request(Command::GetHealth).toHex(), "a552");
        QCOMPARE(request(Command::GetSampleRate).toHex(), "a559");
        QCOMPARE(request(Command::ExpressScan, encode(ExpressScanRequest())).toHex(), "a58205000000000022");
        QCOMPARE(accessoryRequest().toHex(), "a5ff04000000005e");
        QCOMPARE(request(Command::MotorPwm, encode(MotorRequest{660})).toHex(), "a5f0029402c1");
        QCOMPARE(request(Command::MotorPwm, encode(MotorRequest{0})).toHex(), "a5f002000057");
        QCOMPARE(request(Command::MotorRpm, encode(MotorRequest{600})).toHex(), "a5a802580255");
        QCOMPARE(request(Command::MotorRpm, encode(MotorRequest{0})).toHex(), "a5a80200000f");
        QCOMPARE(request(Command::GetConfig, encode(ConfigQuery{ConfigKey::ModeSampleTime, 3})).toHex(),
                 "a5840671000000030055");
    }

    void readsTheDocumentedReplies()
    {
        QCOMPARE(rowsOf(framed(QByteArray::fromHex("a55a0500004081 3d07b0c10d"))), {"352.045898,880.25,60,1"});
        const Packet config = framed(QByteArray::fromHex("a55a0800000020 71000000 007f0000")).first();
        QCOMPARE(toJson(config.fields(Wire::Detail::Header))[u"sample_time_us"].toDouble(), 127.0);
    }

    void damageCostsOnlyItsPacket_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("damage");
        QTest::addColumn<int>("capsulesDecoded");
        const auto dense = [] { return denseStream(8); };
        constexpr int fourth = 7 + 3 * 84;
        QTest::newRow("none") << dense() << "" << 7;
        QTest::newRow("noise") << dense().insert(fourth, "junk") << "skipped@259+4!Not a packet" << 6;
        QTest::newRow("checksum") << dense().replace(fourth + 9, 1, "?") << "dense@259+84!Wrong checksum" << 5;
        QTest::newRow("cut") << dense().remove(fourth + 20, 10) << "dense@259+74!Cut short" << 5;
        QTest::newRow("cut at the end") << dense().chopped(4) << "dense@595+80!Cut short" << 6;
        QTest::newRow("lost capsule") << dense().remove(fourth, 84) << "" << 5;
        QTest::newRow("wrong size") << QByteArray::fromHex("a55a5500004085") + dense()
                                    << "descriptor@0+7!Wrong length" << 7;
        QTest::newRow("huge size") << QByteArray::fromHex("a55affffff3f04") + dense() << "descriptor@0+7!Too large"
                                   << 7;
        QTest::newRow("cut reply") << QByteArray::fromHex("a55a1400000004 181d01") + dense()
                                   << "info@0+10!Cut short" << 7;
    }

    void damageCostsOnlyItsPacket()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(int, capsulesDecoded);
        for (const qsizetype pieceSize : {1, 7, 37, 4096}) {
            const QList<Packet> packets = framed(bytes, pieceSize);
            QCOMPARE(joined(packets), bytes);
            QTEST(outline(packets).filter(u"!"_s).join(u' '), "damage");
            QVERIFY(std::ranges::all_of(packets, fieldsLieInside));
            QCOMPARE(rowsOf(packets).size(), capsulesDecoded * 40);
            QCOMPARE(firstFalseRow(rowsOf(packets), rowsOf(framed(denseStream(8)))), QByteArray());
        }
    }

    void lostBytesMakeNoFalseNode_data()
    {
        QTest::addColumn<int>("lost");
        for (const int lost : {1, 2, 3, 4, 5, 10, 50})
            QTest::addRow("%d bytes", lost) << lost;
    }

    void lostBytesMakeNoFalseNode()
    {
        SKIP_WITHOUT_REFERENCE_DATA();
        QFETCH(int, lost);
        const QByteArray whole = referenceFile(u"rplidar/standard_a.bin"_s);
        // Five bytes lost from the middle of a node splice two into one, which only a checksum could show.
        const int stride = lost % 5 == 0 ? 5 : 1;
        QStringList failures;
        for (qsizetype at = Descriptor::size; at + lost <= whole.size(); at += stride) {
            // The judge looks a dozen nodes ahead and one back, so the nodes further away change nothing.
            const qsizetype start = std::max<qsizetype>(Descriptor::size, at - 100 - (at - Descriptor::size) % 5);
            const QByteArray part = whole.first(Descriptor::size) + whole.mid(start, 300);
            const QByteArray damaged = QByteArray(part).remove(Descriptor::size + at - start, lost);
            const QList<Packet> packets = framed(damaged);
            const QList<QByteArray> rows = rowsOf(packets);
            QCOMPARE(outline(framed(damaged, 1)), outline(packets));
            QCOMPARE(joined(packets), damaged);
            const QList<QByteArray> undamaged = rowsOf(framed(part));
            if (!firstFalseRow(rows, undamaged).isEmpty())
                failures += u"%1 (false)"_s.arg(at);
            // Fewer nodes than prove an alignment may be left after the damage.
            const bool isNearEnd = whole.size() - at - lost < 14 * 5;
            if (rows.size() < undamaged.size() - lost / 5 - (isNearEnd ? 16 : 12))
                failures += u"%1 (%2 left)"_s.arg(at).arg(rows.size());
        }
        QVERIFY2(failures.isEmpty(), qPrintable(u"%1: "_s.arg(failures.size()) + failures.join(u' ')));
    }

    void noiseInAStandardStreamMakesNoSamples()
    {
        const QByteArray noise = Dice(1).bytes(200'000);
        const QByteArray clean = standardStream(200);
        const QList<QByteArray> rows = rowsOf(framed(QByteArray(clean).insert(7 + 500, noise)));
        QCOMPARE(firstFalseRow(rows, rowsOf(framed(clean))), QByteArray());
        QVERIFY(rows.size() >= 194);
    }

    void restartTextIsNoSample()
    {
        const QByteArray banner = "RP LIDAR System.\r\nFirmware Ver 1.29 - rtm, HW Ver 7\r\nModel: 18\r\n";
        for (const QByteArray &stream : {standardStream(40), denseStream(4)}) {
            for (int cut = 0; cut < 5; ++cut) {
                const QList<Packet> packets = framed(stream.chopped(cut) + banner + stream, 7);
                const QList<QByteArray> once = rowsOf(framed(stream));
                QCOMPARE(firstFalseRow(rowsOf(packets), once + once), QByteArray());
                QVERIFY(rowsOf(packets).size() > once.size());
                QCOMPARE(outline(packets).filter(u"text@"_s).size(), 3);
            }
        }
    }

    void readsHqPacketsOfSixteenSamples()
    {
        QByteArray packet = '\xa5' + QByteArray(8, 0) + QByteArray::fromHex("0040 a00f0000 c8 02").repeated(16);
        const QByteArray padded = packet + QByteArray(3, 0);
        appendNumber(packet, static_cast<quint32>(crc32_z(0, unsignedData(padded), padded.size())));
        QCOMPARE(rowsOf(framed(QByteArray::fromHex("a55a8d00004083") + packet)),
                 QList<QByteArray>(16, "90.000000,1000.00,200,0"));
    }

    void everyCutPacketCanBeShown()
    {
        for (int code = 0x81; code <= 0x86; ++code) {
            const StreamFormat &format = *streamFormat(static_cast<ReplyType>(code));
            for (qsizetype size = 1; size <= std::min<qsizetype>(format.packetSize, 40); ++size) {
                const Packet packet{
                    .type = &format.type, .bytes = QByteArray(size, '\xff'), .fault = Fault::CutShort};
                QVERIFY(fieldsLieInside(packet));
                QVERIFY(!packet.summary().contains(u'%'));
            }
        }
    }

    void aLostFlagMergesNoTurns()
    {
        for (const bool keepFlags : {true, false}) {
            const QList<ScanPtr> scans = revolutionsOf(framed(standardStream(3 * 360 + 20)), keepFlags);
            QCOMPARE(scans.size(), 3);
            for (const ScanPtr &scan : scans)
                QCOMPARE(scan->samples.size(), 360U);
            QCOMPARE(scans.first()->complete, keepFlags);
            QVERIFY(scans.last()->complete);
        }
    }

    void ninetyDegreesIsToTheRight()
    {
        const Vec3 point = revolutionsOf(framed(standardStream(400))).first()->samples[90].position();
        QVERIFY((point - Vec3{0, -1, 0}).length() < 1e-4);
    }
};

LIDARSCOPE_TEST(RplidarCodecTest)

} // namespace lidarscope::rplidar

#include "rplidar_codec_test.moc"
