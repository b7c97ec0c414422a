#include "protocols/devices/feima/messages.h"
#include "protocols/devices/feima/records.h"
#include "protocols/devices/feima/wifi/codec.h"
#include "protocols/devices/gmapping/datagrams.h"
#include "protocols/devices/multisense/camera_messages.h"
#include "protocols/devices/multisense/framer.h"
#include "protocols/devices/multisense/lidar_messages.h"
#include "protocols/devices/multisense/packet_types.h"
#include "protocols/devices/rplidar/stream_encoder.h"
#include "protocols/devices/slambox/messages.h"
#include "protocols/files/captures/web_splitter.h"
#include "protocols/links/http_reply_reader.h"
#include "tests/support/adapter_rig.h"
#include "tests/support/captures.h"
#include "tests/support/dice.h"
#include "tests/support/expectations.h"
#include "tests/support/framing.h"
#include "tests/support/hand_made.h"
#include "tests/support/registry.h"
#include "tests/support/samples/files.h"
#include "tests/support/samples/invariants.h"
#include "tests/support/samples/messages.h"
#include "tests/support/scratch_folder.h"

#include <QTest>

namespace lidarscope::testing {

/// Decoding undoes encoding, for random values. Each test runs once for each seed.
class RoundTripTest : public QObject
{
    Q_OBJECT

    Dice m_dice{0};
    ScratchFolder m_folder;

    /// For a message that gives every bit a meaning.
    template <typename Message, typename... Context>
    bool keepsItsBytes(const QByteArray &bytes, Context... context)
    {
        Message message;
        Wire reading = Wire::reading(bytes);
        message.layout(reading, context...);
        QByteArray written;
        Wire writing = Wire::writing(written);
        message.layout(writing, context...);
        return reading.ok() && reading.position() > 0 && written == bytes.first(reading.position());
    }

    template <typename... Messages>
    bool keepRandomBytes()
    {
        return (keepsItsBytes<Messages>(m_dice.bytes(400)) && ...);
    }

    static bool haveSamePoints(const CloudFrame &read, const CloudFrame &written, PointAttributes compared,
                               double tolerance = 0)
    {
        return std::ranges::equal(read.points, written.points, [&](const CloudPoint &a, const CloudPoint &b) {
            return (read.origin + a.offset() - written.origin - b.offset()).length() <= tolerance &&
                   (!compared.intensity || a.intensity == b.intensity) &&
                   (!compared.colour || a.colour == b.colour);
        });
    }

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<quint32>("seed");
        for (quint32 seed = 0; seed < 20; ++seed)
            QTest::addRow("seed %u", seed) << seed;
    }

    void init()
    {
        QFETCH_GLOBAL(const quint32, seed);
        m_dice = Dice(seed);
    }

    void rplidarMessages()
    {
        using namespace rplidar;
        QVERIFY((keepRandomBytes<DeviceInfo, HealthReport, SampleTimes, ExpressScanRequest, ConfigQuery,
                                 MotorRequest>()));
        QVERIFY((keepRandomBytes<ExpressCabin, UltraCabin, DenseCabin, UltraDenseCabin>()));
    }

    void rplidarSamples()
    {
        using namespace rplidar;
        using enum ReplyType;
        // The last two store a distance in steps of a few millimetres.
        for (const auto &[type, tolerance] :
             {std::pair(Standard, 0), {Express, 0}, {Hq, 0}, {Dense, 0}, {Ultra, 16}, {UltraDense, 5}}) {
            const int wall = 1000 + m_dice.below(9000);
            StreamEncoder encoder(*streamFormat(type), [wall](double) { return Echo{wall, 200}; });
            QList<Traffic> traffic{{.bytes = encoder.descriptor()}};
            while (traffic.size() * encoder.samplesPerPacket() < 400)
                traffic.append({.bytes = encoder.nextPacket(0.5)});
            const auto rig = replayed(u"rplidar"_s, traffic);
            QCOMPARE(rig->scans.size(), 1);
            const std::vector<ScanSample> &samples = rig->scans.first()->samples;
            const qsizetype decodable = traffic.size() - (streamFormat(type)->isCapsule() ? 2 : 1);
            QCOMPARE(std::ssize(samples), decodable * encoder.samplesPerPacket());
            for (const ScanSample &sample : samples)
                QVERIFY(std::abs(qRound(sample.range * 1000) - wall) <= tolerance);
            QVERIFY(std::abs(degrees(samples[200].angle - samples[100].angle) + 50) < 0.1);
        }
    }

    void slamboxMessages()
    {
        QVERIFY((keepRandomBytes<slambox::Odometry, slambox::Ack, slambox::Stamp>()));
        const CloudFrame cloud = randomCloud(m_dice, 1 + m_dice.below(500));
        const auto rig = replayed(u"slambox"_s, {{.bytes = slamboxCloud(m_dice, cloud)}});
        QCOMPARE(rig->clouds.size(), 1);
        QVERIFY(haveSamePoints(*rig->clouds.first(), cloud, {.intensity = true}));
    }

    void feimaMessages()
    {
        using namespace feima;
        QVERIFY(keepRandomBytes<FrameHeader>());
        const CloudFrame cloud = randomCloud(m_dice, 1 + m_dice.below(500));
        const PoseRecord pose = PoseRecord::of(m_dice.any<quint32>(), m_dice.between(1, 6e5),
                                               {cloud.points.front().offset(), Quaternion::fromYaw(1)});
        const Record frame = readRecord(frameType, frameRecord(pose, cloud));
        QVERIFY(haveSamePoints(*frame.cloud, cloud, cloud.attributes));
        QCOMPARE(encode(frame.poses.at(0)), encode(pose));
        for (const Packing packing : {Packing::Packed, Packing::Aligned}) {
            QVERIFY(haveSamePoints(*readRecord(cloudType(packing), cloudRecord(1, 2, cloud, packing)).cloud, cloud,
                                   {}));
            QCOMPARE(encode(readRecord(posesType(packing), poseRecord(pose, packing)).poses.at(0)), encode(pose));
        }
        const Values arguments{{u"name"_s, QString::fromLatin1(m_dice.bytes(30))}};
        QCOMPARE(readHttpRequest(httpRequest(u"host"_s, u"/path"_s, arguments)).arguments, arguments);
    }

    void multisenseMessages()
    {
        using namespace multisense;
        for (const Dialect dialect : dialects) {
            const Format format{dialect};
            const QByteArray bytes = m_dice.bytes(400);
            QVERIFY(keepsItsBytes<CameraCalibration>(bytes, format) &&
                    keepsItsBytes<LidarCalibration>(bytes, format));
            QVERIFY(keepsItsBytes<FrameHistory>(bytes, format) && keepsItsBytes<Resolution>(bytes, format));

            const Message message{format, infoOf(Topic::Scan).idIn(dialect), m_dice.bytes(1 + m_dice.below(5000))};
            QByteArrayList datagrams = Packetizer().datagramsOf(message, 100 + m_dice.below(1400));
            for (QByteArray &datagram : datagrams)
                datagram.swap(datagrams[m_dice.below(datagrams.size())]);
            DatagramFramer framer;
            const Packet last = framesOf(framer, datagrams).last();
            QCOMPARE(messageIn(*last.type, last.bytes).value_or(MessageView()).body.toByteArray(), message.body);
        }
    }

    void gmappingMessages()
    {
        using namespace gmapping;
        const Variant variant{m_dice.flip(), m_dice.flip()};
        Synchronised sent{
            {u"BOTH"_s}, {{u"LASER"_s}}, {{u"ODOMETRY"_s}, m_dice.any<qint32>(), m_dice.any<qint32>()}};
        sent.laser.ranges.elements.resize(1 + m_dice.below(400));
        std::ranges::generate(sent.laser.ranges.elements, [this] { return m_dice.any<qint16>(); });
        const QByteArray datagram = encode(sent, variant);
        const Shape shape = shapeOf(datagram, Direction::FromDevice);
        QVERIFY(shape.type == &synchronisedPacket && shape.variant == variant);
        const Synchronised read = decodeMessage<Synchronised>(shape).value();
        QCOMPARE(read.laser.ranges.elements, sent.laser.ranges.elements);
        QCOMPARE(read.odometry.x, sent.odometry.x);
        QCOMPARE(encode(read, variant), datagram);
    }

    void dnsMessages()
    {
        const dns::Message sent = randomAnnouncement(m_dice);
        const dns::Message read = dns::parse(dns::serialise(sent)).value();
        QVERIFY(read.id == sent.id && read.isResponse == sent.isResponse && read.questions == sent.questions);
        const auto partsOf = [](const dns::Record &record) {
            const auto &[name, type, lifetime, target, port, address, texts] = record;
            return std::tuple(name, type, lifetime, target, port, address, texts);
        };
        QVERIFY(std::ranges::equal(read.records, sent.records, {}, partsOf, partsOf));
    }

    void wifiNames()
    {
        const QString name = QString::fromLatin1(m_dice.bytes(15)) + u'x';
        const QByteArray row = "02:00:00:00:00:01\t2412\t-40\t[ESS]\t" + escapedForWifi(name.toUtf8());
        QCOMPARE(feima_wifi::parseNetworks(row).value(0).ssid, name);
    }

    void webMessagesInAnySplit()
    {
        const QByteArray body = m_dice.bytes(1 + m_dice.below(3000));
        const QByteArray reply = randomHttpReply(m_dice, body);
        const QByteArray joined = reply.first(reply.indexOf("\r\n\r\n") + 4) + body;

        HttpReplyReader reader;
        QVERIFY(std::ranges::any_of(m_dice.split(reply), [&](const QByteArray &read) {
            return reader.feed(read) == HttpReplyReader::Progress::Ended;
        }));
        QCOMPARE(reader.reply(), joined);

        recording::WebSplitter splitter;
        QByteArrayList messages;
        for (const QByteArray &read : m_dice.split(reply + webSocketFrame(body) + reply)) {
            for (const auto &message : splitter.feed(read))
                messages += message.bytes;
        }
        QCOMPARE(messages, (QByteArrayList{joined, body, joined}));
    }

    void cloudFiles()
    {
        const CloudFrame cloud = randomCloud(m_dice, 2 + m_dice.below(500));
        for (const auto &[extension, tolerance] :
             {std::pair(u"ply"_s, 0.0), {u"pcd"_s, 0}, {u"csv"_s, 2e-5}, {u"las"_s, 1e-4}}) {
            const auto read =
                readWholeCloud(m_folder.save(u"cloud."_s + extension, writtenCloud(cloud, extension)));
            QCOMPARE(problem(read), QString());
            QVERIFY2(haveSamePoints(read->at(0), cloud, cloud.attributes, tolerance), qPrintable(extension));
        }
    }

    void recordings()
    {
        const Lane lane = m_dice.oneOf(lanes());
        const QList<Traffic> sent = trafficOn({lane}, m_dice.any<quint32>());
        const auto read = readWholeCapture(m_folder.save(u"visit.pcapng"_s, recordingOf(lane.kind, sent)));
        QCOMPARE(problem(read), QString());
        const auto partsOf = [](const Traffic &each) {
            return std::tuple(each.time, each.bytes, each.direction, each.channel);
        };
        QVERIFY(std::ranges::equal(*read, sent, {}, partsOf, partsOf));
    }
};

LIDARSCOPE_TEST(RoundTripTest)

} // namespace lidarscope::testing

#include "round_trip_test.moc"
