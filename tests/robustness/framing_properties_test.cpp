#include "protocols/devices/kinds.h"
#include "tests/support/framing.h"
#include "tests/support/registry.h"
#include "tests/support/samples/false_headers.h"
#include "tests/support/samples/invariants.h"

#include <QTest>

namespace lidarscope::testing {

/// What holds for every framer, on random packets from fixed seeds.
class FramingPropertiesTest : public QObject
{
    Q_OBJECT

    static constexpr quint32 rounds = 40;

    static void addLanes(const std::function<bool(const Lane &)> &isWanted = {})
    {
        QTest::addColumn<Lane>("lane");
        for (const Lane &lane : lanes()) {
            if (!isWanted || isWanted(lane))
                QTest::newRow(qPrintable(lane.title())) << lane;
        }
    }

    static bool isUnmasked(const Lane &lane) { return !masksPasswords(findKind(lane.kind).value(), lane.channel); }

    static QList<Packet> framed(const Lane &lane, const QByteArrayList &reads)
    {
        return framesOf(*makeFramer(lane), reads);
    }

    static QByteArrayList validBytesOf(const QList<Packet> &packets)
    {
        QByteArrayList valid;
        for (const Packet &packet : packets) {
            if (packet.ok() && !packet.type->reassembled)
                valid += packet.bytes;
        }
        return valid;
    }

    /// A damaged fragment can claim the place of others, so the rest of its message is left out.
    static QByteArrayList validBytesAfter(const QList<Packet> &packets, qsizetype victim)
    {
        const auto isReassembled = [](const Packet &packet) { return packet.type->reassembled; };
        auto last = std::ranges::find_if(
            packets, [&](const Packet &each) { return !isReassembled(each) && victim-- == 0; });
        if (QByteArrayView(last->type->name) == "fragment")
            last = std::find_if(last, packets.end(), isReassembled);
        return validBytesOf({last + 1, packets.end()});
    }

    /// The first is spared, since it may be the descriptor that says what the others are.
    static QByteArrayList damagedSample(const Lane &lane, Dice &dice)
    {
        QByteArrayList packets = lane.makePackets(dice);
        for (int count = 0; count < 3; ++count) {
            QByteArray &victim = packets[1 + dice.below(packets.size() - 1)];
            victim = dice.damage(victim);
        }
        return packets;
    }

private slots:
    void findsWhatWasEncoded_data() { addLanes(); }
    void findsWhatWasEncoded()
    {
        QFETCH(const Lane, lane);
        for (quint32 seed = 0; seed < rounds; ++seed) {
            Dice dice(seed);
            const QByteArrayList sent = lane.makePackets(dice);
            const QList<Packet> found = framed(lane, sent);
            QVERIFY2(std::ranges::all_of(found, &Packet::ok), qPrintable(outline(found).join(u' ')));
            QCOMPARE(validBytesOf(found).size(), sent.size());
            if (isUnmasked(lane))
                QCOMPARE(validBytesOf(found), sent);
        }
    }

    void anySplitGivesTheSamePackets_data()
    {
        addLanes([](const Lane &lane) { return isStream(*makeFramer(lane)); });
    }
    void anySplitGivesTheSamePackets()
    {
        QFETCH(const Lane, lane);
        for (quint32 seed = 0; seed < rounds; ++seed) {
            Dice dice(seed);
            const QByteArray whole = damagedSample(lane, dice).join();
            const QStringList expected = outline(framed(lane, {whole}));
            QCOMPARE(outline(framed(lane, dice.split(whole))), expected);
            QCOMPARE(outline(framesOf(*makeFramer(lane), whole, 1)), expected);
        }
    }

    void findsTheNextWholePacketAfterDamage_data() { addLanes(); }
    void findsTheNextWholePacketAfterDamage()
    {
        QFETCH(const Lane, lane);
        for (quint32 seed = 0; seed < rounds; ++seed) {
            Dice dice(seed);
            QByteArrayList sent = lane.makePackets(dice);
            const qsizetype victim = 1 + dice.below(sent.size() / 2);
            const QByteArrayList expected = validBytesAfter(framed(lane, sent), victim).sliced(lane.blindSpot);
            sent[victim] = dice.damage(sent[victim]);
            const QList<Packet> found = framed(lane, sent);
            const QByteArrayList valid = validBytesOf(found);
            QVERIFY2(valid.size() >= expected.size() && valid.last(expected.size()) == expected,
                     qPrintable(u"Seed %1, packet %2: "_s.arg(seed).arg(victim) + outline(found).join(u' ')));
        }
    }

    void fieldsLieInsideTheirPacket_data() { addLanes(); }
    void fieldsLieInsideTheirPacket()
    {
        QFETCH(const Lane, lane);
        for (quint32 seed = 0; seed < rounds; ++seed) {
            Dice dice(seed);
            for (const Packet &packet : framed(lane, damagedSample(lane, dice)))
                QCOMPARE(flawInPacket(packet), QString());
        }
    }

    void accountsForEveryByte_data() { addLanes(isUnmasked); }
    void accountsForEveryByte()
    {
        QFETCH(const Lane, lane);
        for (quint32 seed = 0; seed < rounds; ++seed) {
            Dice dice(seed);
            const QByteArrayList sent = damagedSample(lane, dice);
            QCOMPARE(flawInAccount(framed(lane, sent), sent.join()), QString());
        }
    }

    void accountsForFalseHeaders()
    {
        for (const FalseHeaders &noise : falseHeaders()) {
            const QByteArrayList reads = noise.reads(20'000);
            if (isUnmasked(noise.lane))
                QCOMPARE(flawInAccount(framed(noise.lane, reads), reads.join()), QString());
        }
    }
};

LIDARSCOPE_TEST(FramingPropertiesTest)

} // namespace lidarscope::testing

#include "framing_properties_test.moc"
