#include "protocols/core/point_origin.h"
#include "protocols/devices.h"
#include "protocols/multisense/datagram.h"
#include "tests/support/adapter_rig.h"
#include "tests/support/registry.h"

namespace lidarscope::testing {

/// What the inspector needs of every kind of device.
class InspectionTest : public QObject
{
    Q_OBJECT

    /// An adapter and its emulator, on loopback.
    struct Served
    {
        explicit Served(const QString &kind, const QMap<QString, QString> &options = {})
            : emulator(kind, findKind(kind)->network.first().transport, {options}), rig(emulator.address())
        {}

        ServedEmulator emulator;
        AdapterRig rig;
    };

    static Composer composerOf(const QString &kind, const QString &dialect = {})
    {
        return findKind(kind)->makeComposer({.details = {{u"dialect"_s, {}, dialect}}});
    }

    static QByteArray built(const PacketForm &form, const Values &given = {})
    {
        return form.build(acceptArguments({.arguments = form.fields}, given).value());
    }

    static QByteArray built(const QString &kind, const QString &name, const Values &given = {})
    {
        const Composer composer = composerOf(kind);
        return built(*std::ranges::find(composer.forms, name, &PacketForm::name), given);
    }

    static QString verdict(const Composer &composer, const QByteArray &bytes, quint8 channel = 0)
    {
        const auto warning = composer.review(channel, bytes);
        return !warning ? u"refused"_s : warning->isEmpty() ? u"sent"_s : u"asked"_s;
    }

    static QByteArray bytesAt(const AdapterRig &rig, const PointOrigin &origin)
    {
        return std::ranges::find(rig.packets, origin.packet, &Packet::id)
            ->bytes.mid(origin.bytes.offset, origin.bytes.length);
    }

    static void everyKind()
    {
        QTest::addColumn<QString>("kind");
        for (const DeviceKind &kind : deviceKinds())
            QTest::newRow(qPrintable(kind.id)) << kind.id;
    }

    static bool measures(AdapterRig &rig)
    {
        if (!rig.stream())
            return false;
        if (rig.adapter->source().kind == u"feima")
            rig.run(u"start-work"_s);
        return eventually([&] { return rig.scans.size() + rig.clouds.size() > 2; });
    }

private slots:
    void aSearchFindsWhatTheWholeTreeHolds_data() { everyKind(); }
    void aSearchFindsWhatTheWholeTreeHolds()
    {
        QFETCH(QString, kind);
        Served served(kind);
        AdapterRig &rig = served.rig;
        QVERIFY(measures(rig));
        QHash<const PacketType *, int> seen;
        for (const Packet &packet : std::as_const(rig.packets)) {
            if (++seen[packet.type] > 3)
                continue;
            const QJsonObject all = toJson(packet.fields(Wire::Detail::Header));
            for (const QString &key : all.keys())
                QCOMPARE(toJson(packet.fieldsNamed(key.toUtf8())), (QJsonObject{{key, all[key]}}));
            QVERIFY(packet.fieldsNamed("no_such_field").empty());
        }
        QVERIFY(seen.size() > 1);
    }

    void everyFormBuildsOneSoundPacket_data() { everyKind(); }
    void everyFormBuildsOneSoundPacket()
    {
        QFETCH(QString, kind);
        const Composer composer = composerOf(kind);
        QVERIFY(!composer.forms.isEmpty());
        for (const PacketForm &form : composer.forms) {
            const auto packets = packetsIn(built(form), composer.framersOf(form.channel), Direction::ToDevice);
            QVERIFY2(packets.size() == 1 && packets.first().ok(), qPrintable(form.name));
            if (kind != u"feima")
                QCOMPARE(QString::fromLatin1(packets.first().type->name), form.name);
        }
    }

    void theFirstFormGoesOut_data() { everyKind(); }
    void theFirstFormGoesOut()
    {
        QFETCH(QString, kind);
        Served served(kind);
        AdapterRig &rig = served.rig;
        QCOMPARE(problem(rig.connect()), QString());
        const Composer composer = findKind(kind)->makeComposer(rig.status());
        const PacketForm &form = composer.forms.first();
        QCOMPARE(verdict(composer, built(form), form.channel), u"sent");
        rig.packets.clear();
        QCOMPARE(problem(outcomeOf(
                     [&](Completion done) { rig.adapter->sendRaw(form.channel, built(form), std::move(done)); })),
                 QString());
        QVERIFY(eventually([&] { return rig.sent().contains(built(form)); }));
    }

    void fillsInLengthAndChecksum()
    {
        QCOMPARE(built(u"rplidar"_s, u"motor_pwm"_s, {{u"speed"_s, 660}}).toHex(), "a5f0029402c1");
        QCOMPARE(built(u"slambox"_s, u"request_serial"_s).toHex(), "fa5a100200001246");
    }

    void asksBeforeDestructiveBytes()
    {
        const Composer rplidar = composerOf(u"rplidar"_s);
        QCOMPARE(verdict(rplidar, QByteArray::fromHex("a552")), u"sent");
        for (const char *hex : {"a540", "a552a540", "a5", "40", "a533"})
            QCOMPARE(verdict(rplidar, QByteArray::fromHex(hex)), u"asked");
        const QString box = u"slambox"_s;
        QCOMPARE(verdict(composerOf(box), built(box, u"save_pcd"_s)), u"sent");
        for (const QByteArray &bytes : {built(box, u"save_pcd"_s, {{u"save"_s, false}, {u"reset"_s, true}}),
                                        built(box, u"ping"_s) + built(box, u"restart_lio"_s),
                                        built(box, u"set_serial"_s), QByteArray("REBOOT\n")})
            QCOMPARE(verdict(composerOf(box), bytes), u"asked");
        const Composer feima = composerOf(u"feima"_s);
        QCOMPARE(verdict(feima, R"({"id":1,"method":"/slam2000/format_storage"})", 3), u"asked");
        QCOMPARE(verdict(feima, built(u"feima"_s, u"/slam/get_version"_s), 3), u"sent");
    }

    void nothingComposedMovesARobot()
    {
        const Composer composer = composerOf(u"gmapping"_s);
        for (quint8 channel = 0; channel < 2; ++channel) {
            QCOMPARE(verdict(composer, built(composer.forms.last(), {{u"first"_s, 100}}), channel), u"refused");
            QCOMPARE(verdict(composer, "x", channel), u"refused");
        }
    }

    void nothingComposedWritesAMultisense()
    {
        using namespace multisense;
        const auto datagram = [](const Message &message) { return Packetizer().datagramsOf(message).first(); };
        for (const Dialect dialect : dialects) {
            const Composer composer = composerOf(u"multisense"_s, dialectName(dialect));
            for (const Dialect spoken : dialects)
                QCOMPARE(verdict(composer, datagram(makeMessage(spoken, Topic::GetStatus))),
                         spoken == dialect ? u"sent"_s : u"refused"_s);
            QCOMPARE(verdict(composer, datagram({{dialect}, 0x6E})), u"refused");
            for (const Topic topic : {Topic::Flash, Topic::LidarCalibration, Topic::CameraCalibration,
                                      Topic::DeviceInfo, Topic::Network}) {
                for (const int size : {0, 1000, 4000}) {
                    if (infoOf(topic).existsIn(dialect))
                        QCOMPARE(
                            verdict(composer,
                                    datagram({{dialect}, infoOf(topic).idIn(dialect), QByteArray(size, '\0')})),
                            u"refused");
                }
            }
        }
    }

    void aSampleLeadsToItsRange_data()
    {
        QTest::addColumn<QString>("dialect");
        QTest::newRow("gmapping") << QString();
        for (const char *dialect : {"adad", "pod", "rev7"})
            QTest::newRow(dialect) << QString::fromLatin1(dialect);
    }

    void aSampleLeadsToItsRange()
    {
        QFETCH(QString, dialect);
        const bool centimetres = dialect.isEmpty();
        Served served = centimetres ? Served(u"gmapping"_s) : Served(u"multisense"_s, {{u"dialect"_s, dialect}});
        AdapterRig &rig = served.rig;
        QVERIFY(measures(rig));
        QVERIFY(eventually([&] { return !rig.scans.isEmpty(); }));
        int returns = 0;
        for (const ScanSample &sample : rig.scans.last()->samples) {
            if (!sample.isReturn())
                continue;
            ++returns;
            const QByteArray bytes = bytesAt(rig, {sample.packet, sample.bytes});
            QCOMPARE(bytes.size(), centimetres ? 2 : 4);
            const double range =
                centimetres ? bigAt<qint16>(bytes, 0) / 100.0 : littleAt<quint32>(bytes, 0) / 1000.0;
            QCOMPARE(static_cast<float>(range), sample.range);
        }
        QVERIFY(returns > 0);
    }

    void aStereoPointLeadsToItsDisparity()
    {
        Served served(u"multisense"_s, {{u"dialect"_s, u"pod"_s}});
        AdapterRig &rig = served.rig;
        QVERIFY(measures(rig));
        QCOMPARE(problem(rig.run(u"start-cameras"_s)), QString());
        const auto stereo = [&] { return std::ranges::find(rig.clouds, false, &CloudFrame::accumulates); };
        QVERIFY(eventually([&] { return stereo() != rig.clouds.end(); }));
        const CloudFrame &cloud = **stereo();
        const auto disparity = [&](std::size_t point) {
            return littleAt<quint16>(bytesAt(rig, originOf(cloud, point)), 0);
        };
        QCOMPARE(originOf(cloud, 0).bytes.length, 2);
        for (std::size_t point = 0; point < cloud.points.size(); point += 997)
            QCOMPARE(disparity(point) > disparity(0), cloud.points[point].x < cloud.points[0].x);
    }

    void aPointLeadsToItsCoordinates_data()
    {
        QTest::addColumn<QString>("kind");
        QTest::newRow("slambox") << u"slambox"_s;
        QTest::newRow("feima") << u"feima"_s;
    }

    void aPointLeadsToItsCoordinates()
    {
        QFETCH(QString, kind);
        Served served = kind == u"slambox" ? Served(kind, {{u"compression"_s, u"none"_s}}) : Served(kind);
        AdapterRig &rig = served.rig;
        QVERIFY(measures(rig));
        const CloudFrame &cloud = *rig.clouds.last();
        QVERIFY(!cloud.points.empty());
        for (std::size_t point = 0; point < cloud.points.size(); ++point) {
            const QByteArray bytes = bytesAt(rig, originOf(cloud, point));
            QVERIFY(bytes.size() >= 12);
            QCOMPARE(littleAt<float>(bytes, 4), cloud.points[point].y);
        }
    }

    void aSkippedPointShiftsNoOther()
    {
        QByteArray records;
        for (const float value : {1.0F, std::numeric_limits<float>::quiet_NaN(), 3.0F})
            appendNumber(records, value);
        CloudFrame cloud{.pieces = {{PacketId{4}, 0}, {PacketId{5}, 1, 4}}};
        cloud.add({});
        appendWithOffsets({.stride = 4}, records, 100, cloud);
        QCOMPARE(originOf(cloud, 0).packet, PacketId{4});
        QCOMPARE(originOf(cloud, 0).bytes, ByteRange());
        QCOMPARE(originOf(cloud, 2).packet, PacketId{5});
        QCOMPARE(originOf(cloud, 2).bytes, (ByteRange{108, 4}));
    }
};

LIDARSCOPE_TEST(InspectionTest)

} // namespace lidarscope::testing

#include "inspection_test.moc"
