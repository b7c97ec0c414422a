#include "tests/protocols/devices/multisense/datagrams.h"
#include "tests/protocols/devices/multisense/head_rig.h"
#include "tests/support/dice.h"
#include "tests/support/framing.h"
#include "tests/support/registry.h"

namespace lidarscope::multisense {

class ReassemblyTest : public QObject
{
    Q_OBJECT

    static QByteArray randomBody(quint32 seed, qsizetype size = 5000) { return testing::Dice(seed).bytes(size); }

    /// Under an id that no dialect has, so that any body is valid.
    static QList<QByteArray> fragments(const QByteArray &body, quint32 sequence, qsizetype stride = 700)
    {
        QFETCH_GLOBAL(Dialect, dialect);
        return handCut(dialect, 0xEE, dialect == Dialect::Adad ? hex("EEEE 0100") + body : body, sequence, stride);
    }

private slots:
    void initTestCase_data() { addDialectRows(); }

    void takesFragmentsInAnyOrderAndTwiceAcrossTheWrap()
    {
        QFETCH_GLOBAL(Dialect, dialect);
        std::minstd_rand random;
        FramerRig rig;
        QList<QByteArray> sent;
        const quint32 step = dialect == Dialect::Rev7 ? 8 : 1;
        for (quint32 round = 0; round < 20; ++round) {
            QList<QByteArray> datagrams;
            for (quint32 message = round * 3; message < round * 3 + 3; ++message) {
                sent += randomBody(message);
                datagrams +=
                    fragments(sent.last(), (65'500 + message * step) & (dialect == Dialect::Pod ? 0xFF : 0xFFFF));
            }
            datagrams += QList(datagrams);
            std::ranges::shuffle(datagrams, random);
            rig.feed(datagrams);
        }
        rig.framer.flush(rig.sink);
        QList<QByteArray> received = rig.bodies();
        std::ranges::sort(received, std::less());
        std::ranges::sort(sent, std::less());
        QVERIFY(received == sent);
        QCOMPARE(rig.count(Fault::None), rig.packets.size());
    }

    void countsAMessageThatLacksAnyOneFragment()
    {
        for (qsizetype missing = 0; missing < 8; ++missing) {
            QList<QByteArray> datagrams = fragments(randomBody(1), 1);
            // A duplicate makes up the number of datagrams, and of bytes.
            datagrams[missing] = datagrams[missing == 1 ? 2 : 1];
            FramerRig rig;
            rig.feed(datagrams + fragments(randomBody(2), 9));
            rig.framer.flush(rig.sink);
            QCOMPARE(rig.bodies(), QList{randomBody(2)});
            QCOMPARE(rig.count(Fault::FragmentsMissing), 1);
        }
    }

    void doesNotFinishAMessageWithALaterOneOfTheSameNumber()
    {
        FramerRig rig;
        rig.feed(fragments(randomBody(1), 0).mid(1));
        for (quint32 sequence = 1; sequence < 256; ++sequence)
            rig.feed(fragments(randomBody(0, 800), sequence));
        QCOMPARE(rig.count(Fault::FragmentsMissing), 1);
        rig.packets.clear();
        rig.feed(fragments(randomBody(2), 0));
        QCOMPARE(rig.bodies(), QList{randomBody(2)});
    }

    void finishesAMessageThatFillsItsLastFragment()
    {
        FramerRig rig;
        const QByteArray body = randomBody(1, 2892);
        rig.feed(fragments(body, 1, 1446));
        QCOMPARE(rig.bodies(), QList{body});
        QVERIFY(rig.packets.last().type->reassembled);
    }

    void refusesAHeaderThatClaimsGigabytes()
    {
        QFETCH_GLOBAL(Dialect, dialect);
        const std::map<Dialect, QByteArray> headers{
            {Dialect::Rev7, hex("DA 98 0100 60EA FFFF 0000")},
            {Dialect::Pod, hex("DA 98 01000000 000000F0 0200 0000")},
            {Dialect::Adad, hex("ADAD 0001 0100 0000 0100 000000F0 00000000")}};
        FramerRig rig;
        rig.feed({headers.at(dialect) + QByteArray(60'000, '\0')});
        QCOMPARE(rig.count(Fault::TooLarge), 1);
        rig.framer.flush(rig.sink);
        QCOMPARE(rig.count(Fault::FragmentsMissing), 0);
        rig.feed(fragments(randomBody(1), 1));
        QCOMPARE(rig.bodies(), QList{randomBody(1)});
    }

    void holdsBoundedMemoryWhenNoMessageEnds()
    {
        DatagramFramer framer;
        const QByteArray body(8 << 20, '\1');
        int lost = 0;
        const FrameSink sink = [&](const Frame &frame) { lost += frame.fault == Fault::FragmentsMissing ? 1 : 0; };
        for (quint32 message = 0; message < 8; ++message) {
            for (const QByteArray &datagram : fragments(body, message * 1000, 60'000).mid(1))
                framer.feed(datagram, sink);
            QVERIFY((message + 1 - lost) * (body.size() - 60'000) <= Reassembler::memoryLimit);
        }
        framer.flush(sink);
        QCOMPARE(lost, 8);
    }

    void refusesFragmentsThatOverlap()
    {
        const QByteArray payload = randomBody(1, 300);
        FramerRig rig;
        // Three hundred bytes arrive, but not the last fifty.
        rig.feed({handCut(Dialect::Adad, 0, payload, 1, 100)[0], handCut(Dialect::Adad, 0, payload, 1, 100)[1],
                  handCut(Dialect::Adad, 0, payload, 1, 150)[1].first(18 + 100)});
        QCOMPARE(rig.count(Fault::Malformed), 1);
        QVERIFY(rig.bodies().isEmpty());
    }

    void accountsForEveryByteOfDamagedDatagrams()
    {
        std::minstd_rand random;
        FramerRig rig;
        qsizetype fed = 0;
        for (quint32 round = 0; round < 3000; ++round) {
            for (QByteArray datagram : fragments(randomBody(round, 150), round, 20 + round % 200)) {
                datagram[static_cast<qsizetype>(random() % std::min<qsizetype>(22, datagram.size()))] =
                    static_cast<char>(random());
                fed += datagram.size();
                rig.feed({datagram});
            }
        }
        for (const Packet &packet : rig.packets) {
            fed -= packet.type->reassembled ? 0 : packet.bytes.size();
            QVERIFY(testing::fieldsLieInside(packet));
        }
        QCOMPARE(fed, 0);
    }
};

LIDARSCOPE_TEST(ReassemblyTest)

} // namespace lidarscope::multisense

#include "multisense_reassembly_test.moc"
