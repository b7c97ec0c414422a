#include "tests/protocols/devices/multisense/datagrams.h"
#include "tests/support/framing.h"
#include "tests/support/registry.h"

#include <QJsonDocument>

namespace lidarscope::multisense {

class CodecTest : public QObject
{
    Q_OBJECT

    /// `bytes` must dissect to `type` with `fields`, leave nothing over, and come back from their decoded form.
    template <typename Body = NoBody>
    static void check(const QByteArray &bytes, Dialect dialect, const char *type, const char *fields = "")
    {
        FramerRig rig;
        rig.feed({bytes});
        QCOMPARE(rig.packets.size(), 1);
        const Packet &packet = rig.packets.first();
        QCOMPARE(packet.type->name, type);
        QCOMPARE(packet.fault, Fault::None);
        const QJsonObject found = toJson(packet.fields(Wire::Detail::Samples));
        QCOMPARE(found[u"header"][u"dialect"].toString(), dialectName(dialect));
        QVERIFY2(!found.contains(u"payload"), type);
        const QJsonDocument expected = QJsonDocument::fromJson('{' + QByteArray(fields).replace('\'', '"') + '}');
        QVERIFY2(expected.isObject(), fields);
        for (const QString &key : expected.object().keys())
            QCOMPARE(found[key], expected[key]);

        const MessageView view = *messageIn(*packet.type, packet.bytes);
        const Message again = view.topic() == Topic::Ack ? makeAck(dialect, view.asAck())
                                                         : makeMessage(dialect, view.topic(), view.as<Body>());
        QCOMPARE(Packetizer().datagramsOf(again, 60'000), QList{bytes});

        for (qsizetype size = 0; size < std::min<qsizetype>(bytes.size(), 200); ++size) {
            const Packet cut{.type = packet.type, .bytes = bytes.first(size)};
            QVERIFY(testing::fieldsLieInside(cut));
            QVERIFY(!cut.summary().contains(u'%'));
        }
    }

    static QByteArray podDatagram(int id, const QByteArray &body)
    {
        return handCut(Dialect::Pod, id, body, 1, 60'000)[0];
    }
    static QByteArray adadDatagram(quint16 id, quint16 version, const QByteArray &body)
    {
        return handCut(Dialect::Adad, 0, little(id, version) + body, 1, 60'000)[0];
    }

private slots:
    void readsAndWritesTheVendorsPodFrames()
    {
        constexpr Dialect pod = Dialect::Pod;
        check(hex("DA 80 01000000 00000000 0100 0000"), pod, "get_version");
        check<UnitStatus>(hex("DA 01 01000000 14000000 0100 0000 64000000 20A10700 0F000000 00003642 0000F241"),
                          pod, "status",
                          "'uptime':{'seconds':100,'microseconds':500000},'cameras_ok':1,'fpga_temperature':45.5,"
                          "'imager_temperature':30.25");
        check<CameraControl>(hex("DA 13 01000000 0C000000 0100 0000 00002041 0000803F 10270000"), pod,
                             "camera_control", "'fps':10,'gain':1,'exposure':10000");
        check<MotorSpeed>(hex("DA 23 01000000 04000000 0100 0000 00007041"), pod, "set_motor", "'rpm':15");
        check<Leds>(hex("DA 31 01000000 0A000000 0100 0000 0F 0D0D0D0D00000000 01"), pod, "set_leds",
                    "'mask':15,'duty':[13,13,13,13,0,0,0,0],'flash':true");
        check<LidarScan>(
            hex("DA A8 01000000 30000000 0100 0000 07000000 01000000 00000000 01000000 3E490000 40420F00"
                "4CB50F00 02000000 E8030000 C4090000 2C010000 90010000"),
            pod, "scan",
            "'counter':7,'end_time':{'seconds':1,'microseconds':18750},'start_angle':1000000,"
            "'end_angle':1029452,'ranges':[1000,2500],'intensities':[300,400]");

        const QByteArray entries(1081 * 4, '\1');
        const Message scan =
            makeMessage(pod, Topic::Scan, LidarScan{.count = 1081, .ranges = entries, .intensities = entries});
        const QList<QByteArray> datagrams = Packetizer().datagramsOf(scan, 7160);
        QCOMPARE(datagrams, (QList{hex("DA A8 01000000 E8210000 0200 0000") + scan.body.first(7146),
                                   hex("DA A8 01000000 E8210000 0200 0100") + scan.body.last(1534)}));
        FramerRig rig;
        rig.feed(datagrams);
        QCOMPARE(rig.bodies(), QList{scan.body});
    }

    void readsAndWritesTheVendorsAdadFrames()
    {
        constexpr Dialect adad = Dialect::Adad;
        const QByteArray start = hex("ADAD 0001 0100 0000 0100");
        check(start + hex("04000000 00000000 0200 0100"), adad, "get_version");
        check(start + hex("0A000000 00000000 0100 0100 1C00 FCFFFFFF"), adad, "ack", "'command':28,'status':-4");
        check<Version>(start + hex("23000000 00000000 0201 0100 03004D6179 0503 0100000000000000 0200000000000000"
                                   "0300000000000000"),
                       adad, "version",
                       "'build_date':'May','firmware':773,'hardware':1,'hardware_magic':2,'fpga_dna':3");
        check<StreamControl>(start + hex("0C000000 00000000 1C00 0100 00000001 00000001"), adad, "stream_control",
                             "'change':16777216,'values':16777216");
        check<MotorSpeed>(start + hex("08000000 00000000 1000 0100 00007041"), adad, "set_motor", "'rpm':15");
        check<Mtu>(start + hex("08000000 00000000 1400 0100 201C0000"), adad, "mtu", "'mtu':7200");
        check<SingleImage>(
            start + hex("1C000000 00000000 1001 0100 10000000 08000000 0500000000000000 0200 0200 01020304"), adad,
            "image", "'source':16,'bits_per_pixel':8,'frame':5,'width':2,'height':2");
    }

    void readsAndWritesEveryRev7Message()
    {
        constexpr Dialect rev7 = Dialect::Rev7;
        const std::map<int, const char *> bare{
            {0x00, "get_version"},     {0x01, "get_status"},       {0x10, "get_camera_config"},
            {0x11, "start_disparity"}, {0x12, "stop_disparity"},   {0x14, "get_history"},
            {0x16, "stop_pair"},       {0x20, "get_lidar_config"}, {0x21, "start_lidar"},
            {0x22, "stop_lidar"},      {0x30, "get_leds"}};
        for (const auto &[id, name] : bare)
            check(rev7Datagram(id, {}), rev7, name);
        for (const int id : {0x91, 0x92, 0x93, 0x95, 0x96, 0x9A, 0xA1, 0xA2, 0xA3, 0xB1})
            check(rev7Datagram(id, hex("0700")), rev7, "ack", "'status':7");
        check<Version>(rev7Datagram(0x80, hex("0103")), rev7, "version", "'firmware':769");
        check<UnitStatus>(
            rev7Datagram(0x81, hex("6400 0900") + little(45.5F, 30.25F, 0b0101)), rev7, "status",
            "'uptime':{'seconds':100,'nanoseconds':9},'fpga_temperature':45.5,'imager_temperature':30.25,"
            "'general_ok':1,'laser_ok':0,'motor_ok':1,'cameras_ok':0");
        check<CameraControl>(rev7Datagram(0x13, little(5000.F, 2.F, 12)), rev7, "camera_control",
                             "'exposure':5000,'gain':2,'fps':12");
        check<CameraControl>(rev7Datagram(0x13, little(-1.F, -1.F, 12)), rev7, "camera_control",
                             "'exposure':-1,'gain':-1");
        check<CameraConfig>(
            rev7Datagram(0x90, hex("0004 2002") + little(1.F, 2.F, 3.F, 4.F, 5.F, 6.F, 7.F, 8.F, 9.F, 10.F)), rev7,
            "camera_config",
            "'width':1024,'height':544,'fx':1,'fy':2,'cx':3,'cy':4,'tx':5,'ty':6,'tz':7,'roll':8,"
            "'pitch':9,'yaw':10");
        check<FrameHistory>(rev7Datagram(0x94, little(-3)), rev7, "history", "'frames':[-3]");
        check<PairRequest>(rev7Datagram(0x15, hex("01")), rev7, "start_pair", "'rectified':true");
        check<MotorSpeed>(rev7Datagram(0x23, little(15.F)), rev7, "set_motor", "'rpm':15");
        check<Leds>(rev7Datagram(0x31, hex("05 01020304 01")), rev7, "set_leds",
                    "'mask':5,'duty':[1,2,3,4],'flash':true");
        check<Leds>(rev7Datagram(0xB0, hex("0F 01020304 00")), rev7, "leds", "'mask':15,'flash':false");

        const QByteArray capture =
            little(10.F, 2.F, 300, 4) + hex("0500 0600") + little(7) + hex("0200 0100 AABB");
        const char *captured = "'fps':10,'gain':2,'exposure':300,'frame':4,'spindle_angle':7,'width':2,'height':1";
        check<ImageWithDisparity>(rev7Datagram(0x98, capture + hex("1000 2000")), rev7, "image_with_disparity",
                                  captured);
        check<ImagePair>(rev7Datagram(0x99, capture + hex("CCDD")), rev7, "image_pair", captured);

        const QByteArray scan = little(7) + hex("0100 0200 0300 0400") + little(-5, 6) +
                                little(1000, 2500).leftJustified(17296, '\0') +
                                little(300, 400).leftJustified(17296, '\0') + little(2);
        QCOMPARE(scan.size(), 34616);
        check<LidarScan>(rev7Datagram(0xA8, scan), rev7, "scan",
                         "'counter':7,'start_angle':-5,'end_angle':6,'count':2");
        const LidarScan decoded = decode<LidarScan>(scan, Format{rev7}).value();
        QCOMPARE(decoded.range(1), 2500);
        QCOMPARE(decoded.intensity(0), 300);
    }

    void readsBodiesBuiltFromTheFieldLists()
    {
        constexpr Dialect adad = Dialect::Adad;
        const QByteArray optics = little(1.F, 2.F, 3.F, 4.F, 5.F, 6.F, 7.F, 8.F, 9.F, 10.F);
        check<CameraConfig>(podDatagram(0x90, hex("0004 2002") + little(15.F, 2.F, 300) + optics), Dialect::Pod,
                            "camera_config", "'fps':15,'gain':2,'exposure':300,'fx':1,'tx':5,'yaw':10");
        check<HdrCurve>(podDatagram(0x1A, little(0.25F, 0.5F) + hex("40 60 03")), Dialect::Pod, "set_hdr",
                        "'knee2':0.25,'knee1':0.5,'vlow3':64,'vlow2':96,'slopes':3");

        const QByteArray control =
            little(15.F, 2.F, 300) + hex("01") + little(400, 7, 0.75F, 1.5F, 2.5F) + hex("00") + little(3, 0.5F);
        check<CameraControl>(
            adadDatagram(0x0007, 3, control + little(0.25F) + hex("01")), adad, "camera_control",
            "'auto_exposure':{'on':true,'maximum':400,'decay':7,'threshold':0.75},'post_filter':0.25,'hdr':true");
        const QByteArray config = hex("0004 2002") + control + optics + little(128, 0.25F) + hex("01");
        QCOMPARE(config.size(), 95);
        check<CameraConfig>(adadDatagram(0x0104, 4, config), adad, "camera_config",
                            "'fx':1,'tx':5,'disparities':128,'hdr':true");
        QCOMPARE(decode<CameraConfig>(config.first(86), Format{adad, 1}).value().reportsHdr, false);
        QCOMPARE(decode<CameraConfig>(config.leftJustified(135, '\0'), Format{adad, 10}).value().disparities, 128);

        check<UnitStatus>(
            adadDatagram(0x0103, 2, little(1, 2, 0x1F, 3.F, 4.F, 5.F, 6.F, 7.F, 8.F, 9.F, 10.F, 11.F)), adad,
            "status",
            "'supply_temperature':3,'fpga_temperature':4,'imager_temperature':5,'input_voltage':7,'imager_power':"
            "11");
        check<DeviceModes>(adadDatagram(0x0112, 2, little(1, 1024, 544, 48, 128)), adad, "modes",
                           "'modes':[{'width':1024,'height':544,'streams':48,'disparities':128}]");
        check<Capture>(
            adadDatagram(0x010F, 1, little(qint64{9}, 15.F, 2.F, 300, 4, 5, -6) + QByteArray(4096, '\1')), adad,
            "image_meta", "'frame':9,'exposure':300,'spindle_angle':-6");
        const auto text = [](char letter) { return hex("0100") + letter; };
        check<DeviceInfo>(
            adadDatagram(0x010C, 1,
                         text('k') + text('n') + text('d') + text('s') + little(1) + hex("01") + text('b') +
                             little(2) + text('i') + little(2, 2048, 1088) + text('l') +
                             little(3, 0.5F, 0.25F, 2.F, 1, 4) + text('z') + little(5) + text('m') +
                             little(6, 50.F)),
            adad, "device_info",
            "'name':'n','serial':'s','boards':[{'name':'b','revision':2}],'lights':{'type':1,'count':4},"
            "'motor':{'name':'m','type':6,'gear_reduction':50}");
    }

    void packsDisparityInTwelveBits()
    {
        const QByteArray packed = hex("23 61 45 89 07");
        QCOMPARE((PackedDisparity{0, 3, 1, packed}.unpack()), hex("2301 5604 8907"));
        QCOMPARE(PackedDisparity::pack(hex("2301 5604 8907")), packed);

        const QByteArray many(3000, '\1');
        const auto datagrams = Packetizer().datagramsOf(
            makeMessage(Dialect::Adad, Topic::Disparity, PackedDisparity{1, 100, 20, many}), 1441);
        QCOMPARE(datagrams.size(), 4);
        QCOMPARE(datagrams.first().size(), 18 + 16);
        for (const QByteArray &datagram : datagrams.mid(1))
            QCOMPARE((datagram.size() - 18) % 3, 0);
    }

    void namesWhatIsWrongWithADatagram()
    {
        FramerRig rig;
        rig.feed({"hello", hex("ADAD 0001"), rev7Datagram(0x81, hex("0000")),
                  rev7Datagram(0x80, hex("0103")) + 'x',
                  adadDatagram(0x0110, 1, little(16, 8, qint64{1}) + hex("FFFF FFFF 00")),
                  podDatagram(0xA8, little(1, 0, 0, 0, 0, 0, 0, 0x7FFFFFFF))});
        QList<Fault> faults;
        for (const Packet &packet : rig.packets)
            faults += packet.fault;
        QCOMPARE(faults, (QList{Fault::Noise, Fault::CutShort, Fault::Length, Fault::Length, Fault::Length,
                                Fault::Length}));
    }
};

LIDARSCOPE_TEST(CodecTest)

} // namespace lidarscope::multisense

#include "multisense_codec_test.moc"
