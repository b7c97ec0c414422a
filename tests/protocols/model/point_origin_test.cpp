#include "protocols/model/point_origin.h"
#include "tests/support/adapter_rig.h"
#include "tests/support/every_kind.h"
#include "tests/support/expectations.h"
#include "tests/support/registry.h"
#include "tests/support/waiting.h"

namespace lidarscope::testing {

/// From a point back to the bytes that it came in.
class PointOriginTest : public QObject
{
    Q_OBJECT

    static QByteArray bytesAt(const AdapterRig &rig, const PointOrigin &origin)
    {
        return std::ranges::find(rig.packets, origin.packet, &Packet::id)
            ->bytes.mid(origin.bytes.offset, origin.bytes.length);
    }

private slots:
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
        EmulatedRig rig =
            centimetres ? rigOnLoopback(u"gmapping"_s) : rigOnLoopback(u"multisense"_s, {{u"dialect"_s, dialect}});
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
        EmulatedRig rig = rigOnLoopback(u"multisense"_s, {{u"dialect"_s, u"pod"_s}});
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
        EmulatedRig rig =
            kind == u"slambox" ? rigOnLoopback(kind, {{u"compression"_s, u"none"_s}}) : rigOnLoopback(kind);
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

LIDARSCOPE_TEST(PointOriginTest)

} // namespace lidarscope::testing

#include "point_origin_test.moc"
