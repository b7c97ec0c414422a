#include "protocols/links/make_link.h"
#include "tests/protocols/devices/multisense/datagrams.h"
#include "tests/protocols/devices/multisense/head_rig.h"
#include "tests/support/adapter_rig.h"
#include "tests/support/expectations.h"
#include "tests/support/reference_data.h"
#include "tests/support/registry.h"
#include "tests/support/waiting.h"

#include <QImage>

namespace lidarscope::multisense {

using testing::eventually;
using testing::problem;

class GeometryTest : public QObject
{
    Q_OBJECT

    using Matrix = std::array<float, 16>;

    // Rotations by 3-4-5 and 7-24-25 triangles, about z and about x, with offsets that a wrong order would show.
    static constexpr Matrix spindleToCamera{0.6F, -0.8F, 0, 0.035F,  0.8F, 0.6F, 0, -0.09F,
                                            0,    0,     1, -0.027F, 0,    0,    0, 1};
    static constexpr Matrix laserToSpindle{1, 0,     0,     0.011F, 0, 0.96F, -0.28F, 0.036F,
                                           0, 0.28F, 0.96F, 0.05F,  0, 0,     0,      1};

    static Vec3 times(const Matrix &m, const Vec3 &p)
    {
        return {m[0] * p.x + m[1] * p.y + m[2] * p.z + m[3], m[4] * p.x + m[5] * p.y + m[6] * p.z + m[7],
                m[8] * p.x + m[9] * p.y + m[10] * p.z + m[11]};
    }

    /// The vendor's formulas, term by term, for range `r`, ray angle `a` and spindle angle `s`.
    static Vec3 vendorPoint(Dialect dialect, double r, double a, double s)
    {
        if (dialect != Dialect::Adad) {
            const double y = r * std::sin(a);
            return {-0.0446 + 0.03 + r * std::cos(a), y * std::cos(s) - 0.015 * std::sin(s),
                    0.088 + y * std::sin(s) + 0.015 * std::cos(s)};
        }
        const Vec3 p = times(laserToSpindle, {r * std::sin(a), 0, r * std::cos(a)});
        const Vec3 optical = times(
            spindleToCamera, {p.x * std::cos(s) - p.y * std::sin(s), p.x * std::sin(s) + p.y * std::cos(s), p.z});
        return {optical.z, 0.035 - optical.x, -0.002 - optical.y};
    }

    static QList<QByteArray> scanDatagrams(Dialect dialect, quint32 number, double from, double to,
                                           const QByteArray &ranges)
    {
        const auto count = static_cast<quint32>(ranges.size() / 4);
        const QByteArray angles =
            little(qRound(std::fmod(from, 2 * pi) * 1e6), qRound(std::fmod(to, 2 * pi) * 1e6));
        if (dialect == Dialect::Rev7)
            return handCut(dialect, 0xA8,
                           little(number, 0, 0) + angles + ranges.leftJustified(2 * 17296, '\0') + little(count),
                           number * 5, 7000);
        const QByteArray body =
            little(number, 0, 0, 0, 0) + angles + little(count) + ranges + QByteArray(ranges.size(), '\0');
        return handCut(dialect, 0xA8, dialect == Dialect::Adad ? hex("0901 0100") + body : body, number, 7000);
    }

    static std::unique_ptr<testing::DecoderRig> played(const QList<QByteArray> &datagrams)
    {
        QList<Traffic> traffic;
        for (const QByteArray &datagram : datagrams)
            traffic.append({.bytes = datagram});
        return testing::replayed(u"multisense"_s, traffic);
    }

private slots:
    void initTestCase_data() { addDialectRows(); }

    void placesAHandMadeSweepOnASlantedWall()
    {
        QFETCH_GLOBAL(Dialect, dialect);
        const Vec3 normal{0.8, 0.48, 0.36};
        constexpr double wall = 3;
        // 50 rpm, through the angle at which the count comes round.
        constexpr double perScan = 50 * 2 * pi / 60 / 40;
        QList<QByteArray> datagrams;
        if (dialect == Dialect::Adad)
            datagrams = handCut(dialect, 0,
                                hex("0E01 0100") + std::apply([](auto... m) { return little(m...); },
                                                              std::tuple_cat(laserToSpindle, spindleToCamera)),
                                0, 7000);
        std::size_t returns = 0;
        for (quint32 scan = 1; scan <= 48; ++scan) {
            const double start = 0.95 + scan * perScan;
            QByteArray ranges;
            for (int ray = 0; ray < 1081; ++ray) {
                const double a = radians(-135 + ray * 0.25);
                const double s = start + 0.75 * perScan * ray / 1080;
                const double atZero = vendorPoint(dialect, 0, a, s).dot(normal);
                const double range = (wall - atZero) / (vendorPoint(dialect, 1, a, s).dot(normal) - atZero);
                const bool hits = range > 0 && range < 25;
                returns += hits ? 1 : 0;
                ranges += little(hits ? qRound(range * 1000) : 0);
                if (dialect != Dialect::Adad && ray % 100 == 0)
                    ranges += little(0x8000'1000U);
            }
            datagrams += scanDatagrams(dialect, scan, start, start + 0.75 * perScan, ranges);
        }

        const auto rig = played(datagrams);
        QCOMPARE(rig->clouds.size(), 48);
        QCOMPARE(rig->status().detail(u"dialect"_s), dialectName(dialect));
        QCOMPARE(rig->scans.first()->samples.size(), 1081);
        QCOMPARE(rig->scans.first()->samples[900].angle, static_cast<float>(pi / 2));
        QVERIFY(returns > 20'000);
        for (const CloudPtr &cloud : rig->clouds) {
            returns -= cloud->points.size();
            for (const CloudPoint &point : cloud->points)
                QVERIFY(std::abs(point.offset().dot(normal) - wall) < 0.001);
        }
        QCOMPARE(returns, 0);
    }

    void sweepsTheEmulatorsWallFlat()
    {
        QFETCH_GLOBAL(Dialect, dialect);
        Stage stage{{}, {{0, 0, 100}, Quaternion::fromYaw(0.5)}};
        stage.scene.addBox({4, -50, 50}, {5, 50, 150}, {100});
        MultisenseEmulator head({.options = {{u"dialect"_s, dialectName(dialect)}}}, stage);
        Source source = head.listen(Transport::Udp, {}, 0).value();
        source.kind = u"multisense"_s;
        testing::AdapterRig rig(source, makeLink);
        QCOMPARE(problem(rig.stream()), QString());
        QCOMPARE(problem(rig.apply({{u"lidar.rpm"_s, 50}})), QString());
        QVERIFY(eventually([&] { return rig.clouds.size() >= 60; }));

        Bounds seen;
        for (const CloudPtr &cloud : rig.clouds) {
            for (const CloudPoint &point : cloud->points)
                seen.include({point.x * std::cos(0.5) - point.y * std::sin(0.5), point.y, point.z});
        }
        QVERIFY(seen.min.x > 3.999 && seen.max.x < 4.001);
        QVERIFY(seen.size().y > 20 && seen.size().z > 20);
    }

    void carriesARealStereoPairPixelForPixel()
    {
        SKIP_WITHOUT_REFERENCE_DATA();
        QFETCH_GLOBAL(Dialect, dialect);
        HeadRig rig(dialect, {u"reorder"_s, u"duplicate"_s}, testing::referencePath(u"stereo"_s));
        QCOMPARE(problem(rig.connect()), QString());
        QCOMPARE(problem(rig.run(u"start-cameras"_s)), QString());
        QVERIFY(eventually([&] { return rig.hasAllImages(); }));

        for (const QString &key : {u"left"_s, u"right"_s}) {
            const QImage original(testing::referencePath(u"stereo/motorcycle_%1.png"_s.arg(key)));
            const ImagePtr image = rig.latest(key);
            QCOMPARE(QSize(image->width, image->height), QSize(741, 500));
            for (int pixel = 0; pixel < 741 * 500; ++pixel)
                QVERIFY(byteAt(image->pixels, pixel) == qGray(original.pixel(pixel % 741, pixel / 741)));
        }

        const QImage truth(testing::referencePath(u"stereo/motorcycle_disp_x16.png"_s));
        const ImagePtr disparity = rig.latest(u"disparity");
        const CloudPtr cloud = rig.clouds.last();
        QVERIFY(!cloud->accumulates);
        QCOMPARE(cloud->points.size(), 343'274);
        auto point = cloud->points.begin();
        for (int pixel = 0; pixel < 741 * 500; ++pixel) {
            const int row = pixel / 741;
            const int column = pixel % 741;
            const int stored = truth.pixelColor(column, row).rgba64().red();
            const int arrived = littleAt<quint16>(disparity->pixels, pixel * 2);
            QVERIFY(arrived == (stored == 0 ? 0 : stored + 497));
            if (stored == 0)
                continue;
            // The offset is rounded to a sixteenth of a pixel, which is 3 mm at the far wall.
            const double depth = 994.978 * 0.193001 / (stored / 16.0 + 31.086);
            const Vec3 expected{depth, 0.035 - (column - 311.193) * depth / 994.978,
                                -0.002 - (row - 254.877) * depth / 994.978};
            QVERIFY(std::abs(disparity->depthNumerator / arrived - depth) < 0.004);
            QVERIFY(((point++)->offset() - expected).length() < 0.004);
        }
    }

    void givesTheSameMeasurementsFromARecording()
    {
        QFETCH_GLOBAL(Dialect, dialect);
        HeadRig live(dialect);
        QCOMPARE(problem(live.stream()), QString());
        QCOMPARE(problem(live.run(u"start-cameras"_s)), QString());
        QVERIFY(eventually([&] { return live.hasAllImages() && live.scans.size() > 3; }));
        QCOMPARE(problem(live.disconnect()), QString());
        QList<QByteArray> datagrams;
        for (const Packet &packet : live.packets) {
            if (packet.direction == Direction::FromDevice && !packet.type->reassembled)
                datagrams += packet.bytes;
        }

        const auto replay = played(datagrams);
        QCOMPARE(replay->images.size(), live.images.size());
        QCOMPARE(replay->clouds.size(), live.clouds.size());
        for (qsizetype index = 0; index < live.clouds.size(); ++index)
            QVERIFY(std::ranges::equal(replay->clouds[index]->points, live.clouds[index]->points, {},
                                       &CloudPoint::offset, &CloudPoint::offset));
    }
};

LIDARSCOPE_TEST(GeometryTest)

} // namespace lidarscope::multisense

#include "multisense_geometry_test.moc"
