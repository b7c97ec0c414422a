#include "protocols/devices/kinds.h"
#include "protocols/devices/multisense/datagram.h"
#include "tests/support/adapter_rig.h"
#include "tests/support/every_kind.h"
#include "tests/support/expectations.h"
#include "tests/support/registry.h"
#include "tests/support/waiting.h"

namespace lidarscope::testing {

/// The packets that each kind of device offers to build and send.
class ComposerTest : public QObject
{
    Q_OBJECT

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

private slots:
    void everyFormBuildsOneSoundPacket_data() { addKindRows(); }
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

    void theFirstFormGoesOut_data() { addKindRows(); }
    void theFirstFormGoesOut()
    {
        QFETCH(QString, kind);
        EmulatedRig rig = rigOnLoopback(kind);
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
};

LIDARSCOPE_TEST(ComposerTest)

} // namespace lidarscope::testing

#include "composer_test.moc"
