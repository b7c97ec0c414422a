// The short cut serves only little-endian records, so the same values in big-endian ones are its reference.
#include "protocols/files/clouds/record_reader.h"
#include "protocols/model/float_records.h"
#include "protocols/model/point_origin.h"
#include "tests/support/registry.h"

#include <QTest>

#include <random>

namespace lidarscope {
namespace {

constexpr int recordsTried = 20'000;

struct Spread
{
    float centre = 0;
    /// One value in so many is an odd one.
    quint32 oddEvery = 0;
    std::vector<float> oddValues;
};

PointRecords unalignedLayout(std::optional<ScalarType> intensity, bool coloured)
{
    PointRecords layout{.stride = 21, .position = {{{1}, {5}, {9}}}};
    if (intensity)
        layout.intensity = {13, *intensity};
    if (coloured)
        layout.colour = {{{19, ScalarType::UInt8}, {18, ScalarType::UInt8}, {17, ScalarType::UInt8}}};
    return layout;
}

QByteArray randomRecords(const PointRecords &layout, const Spread &spread)
{
    std::mt19937 random(7);
    const auto value = [&] {
        if (spread.oddEvery > 0 && random() % spread.oddEvery == 0)
            return spread.oddValues[random() % spread.oddValues.size()];
        return spread.centre + std::uniform_real_distribution<float>(-50, 50)(random);
    };
    QByteArray bytes;
    for (int count = 0; count < recordsTried; ++count) {
        bytes += '\xFF';
        for (int axis = 0; axis < 3; ++axis)
            appendNumber(bytes, value(), layout.order);
        const bool isFloat = layout.intensity && layout.intensity->type == ScalarType::Float32;
        appendNumber(bytes, value(), isFloat ? layout.order : ByteOrder::Little);
        appendNumber(bytes, static_cast<quint32>(random()));
    }
    return bytes;
}

/// As a device's adapter reads the records, and then as the reader of a file does.
std::vector<CloudFrame> cloudsFrom(PointRecords layout, ByteOrder order, const Spread &spread)
{
    layout.order = order;
    const QByteArray bytes = randomRecords(layout, spread);
    std::vector<CloudFrame> clouds(1);
    appendWithOffsets(layout, bytes, 10, clouds.front());
    qsizetype at = 0;
    const auto reader = makeRecordReader({layout}, recordsTried, [&](qsizetype count) {
        return bytes.sliced(std::exchange(at, at + count * layout.stride), count * layout.stride);
    });
    while (!reader->atEnd())
        std::ranges::copy(reader->read().value().clouds, std::back_inserter(clouds));
    return clouds;
}

bool areSameClouds(const CloudFrame &first, const CloudFrame &second)
{
    const auto areSame = [](const CloudPoint &a, const CloudPoint &b) {
        return a.offset() == b.offset() && a.intensity == b.intensity && a.colour == b.colour;
    };
    return first.origin == second.origin && first.attributes == second.attributes &&
           first.pointOffsets == second.pointOffsets && std::ranges::equal(first.points, second.points, areSame);
}

} // namespace

class FloatRecordsTest : public QObject
{
    Q_OBJECT

private slots:
    void theShortCutChangesNoPoint()
    {
        constexpr float nan = std::numeric_limits<float>::quiet_NaN();
        constexpr float infinity = std::numeric_limits<float>::infinity();
        const Spread spreads[] = {
            {},
            {0, 3, {nan}},
            {0, 1000, {nan, -infinity, 1e12F, 1e35F}},
            {0, 5000, {4095.9F, 4096, -5000}},
            {2040, 0, {}},
            {500'000, 2000, {nan, 0}},
        };
        const std::optional<ScalarType> intensities[] = {{}, ScalarType::Float32, ScalarType::UInt8};
        for (const Spread &spread : spreads) {
            for (const auto intensity : intensities) {
                for (const bool coloured : {false, true}) {
                    const PointRecords layout = unalignedLayout(intensity, coloured);
                    const auto expected = cloudsFrom(layout, ByteOrder::Big, spread);
                    QVERIFY(expected.front().points.size() > recordsTried / 5);
                    QVERIFY(std::ranges::equal(cloudsFrom(layout, ByteOrder::Little, spread), expected,
                                               areSameClouds));
                }
            }
        }
    }

    void itServesOnlyLittleEndianFloats()
    {
        PointRecords layout = unalignedLayout(ScalarType::Float32, true);
        const QByteArray bytes = randomRecords(layout, {});
        CloudFrame cloud;
        QCOMPARE(appendFloatRecords(layout, bytes, cloud).size(), 0);
        layout.order = ByteOrder::Big;
        QCOMPARE(appendFloatRecords(layout, bytes, cloud).size(), bytes.size());
        QCOMPARE(std::ssize(cloud.points), recordsTried);
    }
};

LIDARSCOPE_TEST(FloatRecordsTest)

} // namespace lidarscope

#include "float_records_test.moc"
