#include "protocols/base/files.h"
#include "protocols/devices/common/pose_history.h"
#include "protocols/model/placement.h"
#include "tests/support/adapter_rig.h"
#include "tests/support/expectations.h"
#include "tests/support/hand_made.h"
#include "tests/support/registry.h"
#include "tests/support/waiting.h"

#include <QJsonDocument>

namespace lidarscope::testing {
namespace {

struct MixedMessage
{
    quint16 id = 0;
    float value = 0;
    quint32 low = 0;
    quint32 high = 0;
    QString name;

    void layout(Wire &wire)
    {
        wire.setByteOrder(ByteOrder::Big);
        wire.number({"id"}, id);
        wire.setByteOrder(ByteOrder::Little);
        wire.group({"body"}, [&] {
            wire.number({.key = "value", .unit = "m"}, value);
            wire.packed(2, {{{"low"}, 3, &low}, {{.key = "high", .scale = 0.5}, 13, &high}});
        });
        wire.countedText<quint8>({"name"}, name);
    }
};

class LineFramer : public StreamFramer
{
protected:
    Match match(QByteArrayView window, bool atEnd) override { return matchText(window, atEnd); }
};

Task<bool> waitHolding(Conversation &conversation, std::weak_ptr<int> &witness)
{
    const auto held = std::make_shared<int>();
    witness = held;
    co_return co_await conversation.pause(1h);
}

} // namespace

class CoreTest : public QObject
{
    Q_OBJECT

private slots:
    void oneLayoutWritesReadsAndDissects()
    {
        const QByteArray bytes = QByteArray::fromHex("0102 0000c03f 2d08 026869");
        QCOMPARE(encode(MixedMessage{0x0102, 1.5F, 5, 261, u"hi"_s}), bytes);
        QCOMPARE(encode(decode<MixedMessage>(bytes).value_or(MixedMessage())), bytes);
        Fields fields;
        Wire wire = Wire::dissecting(bytes, fields, Wire::Detail::Header);
        dissectAs<MixedMessage>(wire);
        QCOMPARE(QJsonDocument(toJson(fields)).toJson(QJsonDocument::Compact),
                 R"({"body":{"high":130.5,"low":5,"value":1.5},"id":258,"name":"hi"})");
        QCOMPARE(fields[1].range, ByteRange({2, 6}));
        QCOMPARE(fields[1].children[0].display(), u"1.5 m");
        QCOMPARE(fields[1].children[2].bits.first, 3);
        QCOMPARE(fields[2].range, ByteRange({8, 3}));
        for (qsizetype size = 0; size < bytes.size(); ++size)
            QVERIFY(!decode<MixedMessage>(bytes.first(size)));
    }

    void aSinkMayFlushItsFramer()
    {
        LineFramer framer;
        QByteArray seen;
        const FrameSink record = [&](const Frame &frame) { seen.append(frame.bytes); };
        framer.feed("on", record);
        framer.feed("e\ntwo\n", [&](const Frame &frame) {
            record(frame);
            framer.flush(record);
        });
        QCOMPARE(seen, "one\ntwo\n");
    }

    void exchangesTakeTurns()
    {
        Conversation conversation;
        QStringList log;
        bool answered = false;
        conversation.enqueue([&]() -> Task<Result<Outcome>> {
            log += u"asked"_s;
            const bool met = co_await conversation.until([&] { return answered; }, 1h);
            log += met ? u"answered"_s : u"timed out"_s;
            co_return Outcome();
        });
        conversation.enqueue([&]() -> Task<Result<Outcome>> {
            const bool met = co_await conversation.until([] { return false; }, 1ms);
            log += met ? u"answered"_s : u"timed out"_s;
            co_return Outcome();
        });
        QVERIFY(log.isEmpty());
        QVERIFY(eventually([&] { return !log.isEmpty(); }));
        answered = true;
        conversation.notify();
        QVERIFY(eventually([&] { return conversation.isIdle(); }));
        QCOMPARE(log.join(u", "_s), u"asked, answered, timed out");
    }

    void cancellingUnwindsAndReportsEachExchangeOnce()
    {
        Conversation conversation;
        std::weak_ptr<int> witness;
        QStringList results;
        for (int count = 0; count < 65; ++count) {
            conversation.enqueue(
                [&]() -> Task<Result<Outcome>> {
                    co_await waitHolding(conversation, witness);
                    co_return Outcome();
                },
                [&](const Result<Outcome> &result) { results += problem(result); });
        }
        QCOMPARE(results.filter(u"Too many"_s).size(), 1);
        QVERIFY(eventually([&] { return !witness.expired(); }));
        conversation.cancelAll({u"gone"_s});
        QVERIFY(witness.expired());
        QCOMPARE(results.count(u"gone"_s), 64);
        QVERIFY(outcomeOf([&](Completion done) {
            conversation.enqueue([]() -> Task<Result<Outcome>> { co_return Outcome(); }, std::move(done));
        }));
    }

    void settingsCheckTheirValues_data()
    {
        using enum Setting::Type;
        QTest::addColumn<Setting::Type>("type");
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QVariant>("accepted");
        QTest::newRow("switch") << Switch << " ON" << QVariant(true);
        QTest::newRow("no switch") << Switch << "2" << QVariant();
        QTest::newRow("highest") << Integer << "5" << QVariant(5);
        QTest::newRow("too high") << Integer << "6" << QVariant();
        QTest::newRow("fraction") << Integer << "1.5" << QVariant();
        QTest::newRow("decimal") << Decimal << "1.5" << QVariant(1.5);
        QTest::newRow("comma") << Decimal << "0,002" << QVariant();
        QTest::newRow("nan") << Decimal << "nan" << QVariant();
        QTest::newRow("by value") << Choice << "7" << QVariant(7);
        QTest::newRow("by label") << Choice << "seven" << QVariant(7);
        QTest::newRow("no choice") << Choice << "8" << QVariant();
        QTest::newRow("too long") << Text << "sixsix" << QVariant();
    }

    void settingsCheckTheirValues()
    {
        QFETCH(Setting::Type, type);
        QFETCH(QString, typed);
        Setting setting{.key = u"level"_s, .type = type, .minimum = 1, .maximum = 5, .choices = {{7, u"Seven"_s}}};
        const auto result = setting.accept(typed);
        QTEST(result.value_or(QVariant()), "accepted");
        QVERIFY(result || problem(result).contains(typed));
        setting.secret = true;
        QVERIFY(!problem(setting.accept(typed)).contains(typed));
    }

    void argumentsTakeDefaults()
    {
        const Action action{.key = u"go"_s, .arguments = {{.key = u"a"_s, .value = u"x"_s}, {.key = u"b"_s}}};
        QCOMPARE(acceptArguments(action, {{u"b"_s, u"y"_s}}).value_or(Values()),
                 Values({{u"a"_s, u"x"_s}, {u"b"_s, u"y"_s}}));
        QVERIFY(problem(acceptArguments(action, {})).contains(u"needs a value for b"));
        QVERIFY(problem(acceptArguments(action, {{u"c"_s, 1}})).contains(u"a, b"));
    }

    void placesCloudsByFrameOrByChoice()
    {
        const auto placed = [](ReferenceFrame frame, Placement placement) {
            auto cloud = std::make_shared<CloudFrame>(
                CloudFrame{.frame = frame, .sensorPose = Transform{{5e6, 0, 0}, Quaternion::fromYaw(pi / 2)}});
            cloud->add({1, -0.001, 0});
            const CloudPtr result = placeInWorld(cloud, placement);
            return result->origin + result->points[0].offset();
        };
        const Vec3 asSent{1, -0.001, 0};
        const Vec3 moved{5e6 + 0.001, 1, 0};
        QVERIFY((placed(ReferenceFrame::Sensor, Placement::Automatic) - moved).length() < 1e-6);
        QVERIFY((placed(ReferenceFrame::World, Placement::ByPose) - moved).length() < 1e-6);
        QVERIFY((placed(ReferenceFrame::World, Placement::Automatic) - asSent).length() < 1e-6);
        QVERIFY((placed(ReferenceFrame::Sensor, Placement::AsReceived) - asSent).length() < 1e-6);
    }

    void interpolatesPoses()
    {
        PoseHistory history;
        QVERIFY(!history.at(0));
        history.add({.deviceTime = 10, .transform = {{0, 0, 0}, Quaternion::fromYaw(radians(170))}});
        history.add({.deviceTime = 12, .transform = {{4, 0, 0}, Quaternion::fromYaw(radians(-170))}});
        QCOMPARE(history.at(11)->position.x, 2.0);
        QCOMPARE(std::abs(history.at(11)->orientation.yaw()), pi);
        QCOMPARE(history.at(0)->position.x, 0.0);
        QCOMPARE(history.at(99)->position.x, 4.0);
        // The device has restarted.
        history.add({.deviceTime = 1, .transform = {{7, 0, 0}}});
        QCOMPARE(history.at(11)->position.x, 7.0);
    }

    void saysWhyAFileCannotBeRead()
    {
        QVERIFY(problem(readWholeFile(u"/no/such/file"_s, 1)).contains(u"no file"));
        QVERIFY(problem(readWholeFile(u"."_s, 1)).contains(u"folder"));
        QVERIFY(problem(readWholeFile(QCoreApplication::applicationFilePath(), 1)).contains(u"limit"));
        const ServedEmulator port(u"rplidar"_s, Transport::Serial);
        EXPECT_MENTION(FileRig(port.source.location, u"rplidar"_s).error, u"is a device");
    }
};

LIDARSCOPE_TEST(CoreTest)

} // namespace lidarscope::testing

#include "core_test.moc"
