#include "protocols/links/discovery/service_cache.h"
#include "tests/protocols/links/discovery/dns_samples.h"
#include "tests/support/expectations.h"
#include "tests/support/registry.h"

#include <random>

namespace lidarscope::dns {

class DnsTest : public QObject
{
    Q_OBJECT

    const QHostAddress m_sender{u"192.0.2.7"_s};
    const ServiceCache::Time m_start{1h};
    const Service m_expected{u"_slam._tcp"_s, u"SN.1"_s, m_sender, 19700, {{u"v2"_s, u"5"_s}}};

    static QList<Record> sampleRecords() { return parse(samples::answer()).value_or(Message()).records; }

private slots:
    void readsCompressedAnswer()
    {
        const auto message = parse(samples::answer());
        QCOMPARE(testing::problem(message), QString());
        QVERIFY(message->isResponse);
        QCOMPARE(message->records.size(), 4);
        QCOMPARE(message->records[0].target.labels, (QByteArrayList{"SN.1", "_slam", "_tcp", "local"}));
        QCOMPARE(message->records[0].lifetime, 4500s);
        QCOMPARE(message->records[1].port, 19700);
        QCOMPARE(message->records[2].texts, QByteArrayList{"v2=5"});
        QCOMPARE(message->records[3].name, Name::fromDotted(u"BOX.local"_s));
        QCOMPARE(message->records[3].address, m_sender);
    }

    void writesQuestion()
    {
        QCOMPARE(serialise(ServiceCache({u"_slam._tcp"_s}).browsingQuery(m_start)),
                 QByteArray::fromHex(
                     "0000 0000 0001 0000 0000 0000 055f736c616d 045f746370 056c6f63616c 00 000c 0001"));
    }

    void listsKnownAnswersWhileHalfTheirLifetimeIsLeft()
    {
        ServiceCache cache({u"_slam._tcp"_s});
        cache.take(sampleRecords().mid(0, 1), m_sender, m_start);
        QVERIFY(cache.browsingQuery(m_start).records.isEmpty());
        cache.take(sampleRecords(), m_sender, m_start);
        // 4500 s less 20 are 0x1180.
        const QByteArray type = "055f736c616d 045f746370 056c6f63616c 00";
        QCOMPARE(serialise(cache.browsingQuery(m_start + 20s)),
                 QByteArray::fromHex("0000 0000 0001 0001 0000 0000" + type + "000c 0001" + type +
                                     "000c 0001 00001180 0017 04534e2e31" + type));
        QCOMPARE(cache.browsingQuery(m_start + 2249s).records.size(), 1);
        QCOMPARE(cache.browsingQuery(m_start + 2251s).records.size(), 0);
    }

    void intervalsDoubleUpToAnHour()
    {
        QuerySchedule schedule;
        QList<int> seconds;
        for (int second = 0; second < 12'000; ++second) {
            if (schedule.takeTurn(m_start + second * 1s))
                seconds += second;
        }
        QCOMPARE(seconds, (QList{0, 1, 3, 7, 15, 31, 63, 127, 255, 511, 1023, 2047, 4095, 7695, 11'295}));
    }

    /// Browsing is soon too rare to keep an instance, and its known answers keep the device from replying.
    void asksAgainBeforeItForgets()
    {
        const QList<Record> records = sampleRecords();
        const QList<Question> renewal{{records[1].name, Type::Service}, {records[3].name, Type::Address}};
        ServiceCache cache({u"_slam._tcp"_s});
        cache.take(records, m_sender, m_start);
        QList<int> seconds;
        for (int second = 0; second < 200; ++second) {
            const ServiceCache::Time time = m_start + second * 1s;
            cache.expire(time);
            QCOMPARE(cache.services().size(), second < 108 ? 1 : 0);
            const QList<Question> questions = cache.takeResolvingQuestions(time);
            if (questions.isEmpty())
                continue;
            QCOMPARE(questions, renewal);
            seconds += second;
            if (second == 48)
                cache.take({records[1], records[3]}, m_sender, time);
        }
        QCOMPARE(seconds, (QList{48, 96, 97, 99, 103}));
    }

    void refusesBrokenMessages()
    {
        for (const auto &sample : samples::broken()) {
            const QString message = testing::problem(parse(sample.bytes));
            QVERIFY2(message.contains(QLatin1String(sample.mention)), sample.what);
        }
        const QByteArray whole = samples::answer();
        for (qsizetype size = 0; size < whole.size(); ++size)
            QVERIFY(!parse(whole.left(size)));
    }

    void badContentsCostOnlyTheirRecord()
    {
        QByteArray bytes = samples::answer();
        bytes.replace(45, 2, QByteArray::fromHex("c02d")); // The instance's name now points at itself.
        bytes.replace(47, 2, QByteArray::fromHex("c00c"));
        bytes.replace(71, 2, QByteArray::fromHex("c00c"));
        bytes[83] = 9; // The text runs past its record.
        const auto message = parse(bytes);
        QCOMPARE(testing::problem(message), QString());
        QCOMPARE(message->records.size(), 2);
        QCOMPARE(message->records[0].type, Type::Service);
        QCOMPARE(message->records[1].address, m_sender);
    }

    void survivesRandomDamage()
    {
        std::mt19937 random(1);
        ServiceCache cache({u"_slam._tcp"_s});
        int accepted = 0;
        constexpr int rounds = 20'000;
        for (int round = 0; round < rounds; ++round) {
            QByteArray bytes = samples::answer();
            for (int change = 0; change < 3; ++change)
                bytes[random() % bytes.size()] = static_cast<char>(random());
            if (const auto message = parse(bytes)) {
                ++accepted;
                cache.take(message->records, m_sender, m_start + round * 1s);
            }
        }
        QVERIFY(accepted > 0 && accepted < rounds);
        cache.expire(m_start + rounds * 1s + 1min);
        QVERIFY(cache.services().isEmpty());
    }

    void asksForWhatIsMissing()
    {
        const QList<Record> records = sampleRecords();
        ServiceCache cache({u"_slam._tcp"_s});
        cache.take(records.mid(0, 1), m_sender, m_start);
        QCOMPARE(cache.takeResolvingQuestions(m_start).value(0), (Question{records[1].name, Type::Service}));
        cache.take(records.mid(1, 2), m_sender, m_start);
        QCOMPARE(cache.takeResolvingQuestions(m_start), (QList<Question>{{records[3].name, Type::Address}}));
        QVERIFY(cache.services().isEmpty());
        cache.take(records.mid(3), m_sender, m_start);
        QCOMPARE(cache.services(), QList{m_expected});
        QVERIFY(cache.takeResolvingQuestions(m_start).isEmpty());
    }

    void prefersTheAddressThatAnswered()
    {
        QList<Record> records = sampleRecords();
        Record hotspot = records.last();
        hotspot.address = QHostAddress(u"198.51.100.1"_s);
        records.prepend(hotspot);
        records.append(hotspot);
        ServiceCache cache({u"_slam._tcp"_s});
        cache.take(records, m_sender, m_start);
        QCOMPARE(cache.services(), QList{m_expected});
    }

    void forgetsAfterSilenceOrGoodbye()
    {
        ServiceCache cache({u"_slam._tcp"_s});
        cache.take(sampleRecords(), m_sender, m_start);
        cache.expire(m_start + 59s);
        QCOMPARE(cache.services().size(), 1);
        cache.expire(m_start + 60s);
        QCOMPARE(cache.services().size(), 0);

        cache.take(sampleRecords(), m_sender, m_start);
        Record goodbye = sampleRecords().first();
        goodbye.lifetime = 0s;
        cache.take({goodbye}, m_sender, m_start);
        QCOMPARE(cache.services().size(), 0);
    }

    void keepsOnlyWantedTypesAndOnlySoMany()
    {
        ServiceCache other({u"_lidar._udp"_s});
        other.take(sampleRecords(), m_sender, m_start);
        QVERIFY(other.services().isEmpty());

        ServiceCache cache({u"_slam._tcp"_s});
        for (int index = 0; index < 300; ++index) {
            QList<Record> records = sampleRecords().mid(1);
            records.first().name.labels.first() = QByteArray::number(index);
            cache.take(records, m_sender, m_start);
        }
        QCOMPARE(cache.services().size(), ServiceCache::mostInstances);
    }
};

LIDARSCOPE_TEST(DnsTest)

} // namespace lidarscope::dns

#include "dns_test.moc"
