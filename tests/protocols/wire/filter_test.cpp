#include "protocols/base/hex_text.h"
#include "protocols/devices/slambox/framer.h"
#include "protocols/model/composer.h"
#include "protocols/wire/filter/filter.h"
#include "protocols/wire/filter/vocabulary.h"
#include "tests/support/expectations.h"
#include "tests/support/registry.h"

namespace lidarscope::testing {

class FilterTest : public QObject
{
    Q_OBJECT

    /// Two poses, the serial settings, noise, and a ping with a wrong checksum.
    static QList<Packet> samplePackets()
    {
        using namespace slambox;
        const QByteArray bytes =
            frame(Mode::Odometry, encode(Odometry{.position = {0.1F, -4, 0}})) +
            frame(Mode::Odometry, encode(Odometry{.position = {3, 0, 0}, .twistCovariance = {0, 7}})) +
            QByteArray::fromHex("fa5a1102000501000e10003716 0102 fa5aa0010000a184");
        return packetsIn(bytes, makeFramers(), Direction::FromDevice);
    }

private slots:
    void selects_data()
    {
        QTest::addColumn<QString>("expected");
        const std::pair<const char *, const char *> rows[] = {
            {" ", "01234"},
            {"type == odometry && position.x > 2", "1"},
            {"!ok", "34"},
            {"error contains checksum", "4"},
            {"bytes contains fa:5a", "0124"},
            {"bytes == 0102", "3"},
            {"position.x == 0.1", "0"},
            {"position.y <= -4", "0"},
            {"position.x != 3", "0"},
            {"twist_covariance == 7", "1"},
            {"twist_covariance.1 == 7", "1"},
            {"twist_covariance.0 == 7", ""},
            {"position", "01"},
            {"enabled and baudrate >= 921600", "2"},
            {"enabled == false", ""},
            {"mode == 0x1102", "2"},
            {"length == 13", "2"},
            {"fields.length == 5", "2"},
            {"offset < 356", "0"},
            {"direction == out || channel == 1", ""},
            {"summary contains \"921600 BAUD\"", "2"},
            {"!ok || type contains odo && position.x > 2", "134"},
            {"(!ok || type contains odo) && position.x > 2", "1"},
            {"no_such_field == 1", ""},
        };
        for (const auto &[text, expected] : rows)
            QTest::newRow(text) << QString::fromLatin1(expected);
    }

    void selects()
    {
        QFETCH(QString, expected);
        const auto filter = Filter::parse(QString::fromLatin1(QTest::currentDataTag()));
        QVERIFY2(filter, qPrintable(filter ? QString() : filter.error().text()));
        QString matched;
        const QList<Packet> packets = samplePackets();
        for (qsizetype index = 0; index < packets.size(); ++index)
            matched += filter->matches(packets[index]) ? QString::number(index) : QString();
        QCOMPARE(matched, expected);
    }

    void placesItsErrors_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<int>("position");
        QTest::addColumn<QString>("problem");
        QTest::newRow("single =") << u"type = a"_s << 5 << u"Write =="_s;
        QTest::newRow("no value") << u"type =="_s << 7 << u"A value"_s;
        QTest::newRow("no term") << u"ok && "_s << 6 << u"A name"_s;
        QTest::newRow("no joint") << u"ok ok"_s << 3 << u"&& or ||"_s;
        QTest::newRow("open") << u"ok && (ok"_s << 6 << u"never closed"_s;
        QTest::newRow("close") << u"ok)"_s << 2 << u"never opened"_s;
        QTest::newRow("quote") << u"a == \"b"_s << 5 << u"quote"_s;
        QTest::newRow("number") << u"length > big"_s << 9 << u"A number"_s;
        QTest::newRow("hex") << u"bytes contains f:5a"_s << 15 << u"hex"_s;
        QTest::newRow("dot") << u"position. > 1"_s << 0 << u"dot"_s;
        QTest::newRow("deep") << u"(!"_s.repeated(400) << 33 << u"nested"_s;
        QTest::newRow("long") << u"ok||"_s.repeated(300) << 1000 << u"at most"_s;
    }

    void placesItsErrors()
    {
        QFETCH(QString, text);
        QFETCH(int, position);
        QFETCH(QString, problem);
        const auto filter = Filter::parse(text);
        QVERIFY(!filter);
        QCOMPARE(filter.error().position, position);
        EXPECT_MENTION(filter.error().problem, problem);
    }

    void completesWhatFitsThePlace()
    {
        Vocabulary vocabulary;
        for (const Packet &packet : samplePackets())
            vocabulary.learn(packet);
        QCOMPARE(vocabulary.complete(u"type == o"_s).words, QStringList{u"odometry"_s});
        QCOMPARE(vocabulary.complete(u"ok && position."_s).words.join(u' '), u"position.x position.y position.z");
        QCOMPARE(vocabulary.complete(u"ok && position."_s).start, 6);
        QCOMPARE(vocabulary.complete(u"bytes c"_s).words, QStringList{u"contains"_s});
        QCOMPARE(vocabulary.complete(u"fields.l"_s).words, QStringList{u"fields.length"_s});
        QCOMPARE(vocabulary.complete(u"summary == \"t"_s).words, QStringList());
    }

    void readsHexAsPeoplePasteIt()
    {
        const QByteArray bytes = QByteArray::fromHex("fa5a01");
        for (const QString &text : {u"FA5A01"_s, u" fa 5a\r\n01 "_s, u"fa:5a-01"_s, u"0xfa, 0x5A, 0x1"_s,
                                    uR"("\xfa\x5a\x01")"_s, cArrayOf(bytes)})
            QCOMPARE(bytesFromHex(text).value_or(text.toUtf8()), bytes);
        QVERIFY(problem(bytesFromHex(u"fa 5g"_s)).contains(u"\"5g\" is not hex"));
        QVERIFY(problem(bytesFromHex(u"fa5"_s)).contains(u"odd number"));
    }
};

LIDARSCOPE_TEST(FilterTest)

} // namespace lidarscope::testing

#include "filter_test.moc"
