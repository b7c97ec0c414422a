#include "tests/fuzz/targets.h"
#include "tests/support/registry.h"

#include <QTest>

namespace lidarscope::testing {

/// Runs the fuzz targets without libFuzzer: on their seeds and past findings, and on damaged copies of those.
class FuzzInputsTest : public QObject
{
    Q_OBJECT

private slots:
    void leavesNoFlaw_data()
    {
        QTest::addColumn<FuzzTarget>("target");
        for (const FuzzTarget &target : fuzzTargets())
            QTest::newRow(qPrintable(target.name)) << target;
    }

    void leavesNoFlaw()
    {
        constexpr int damagedInputs = 100;
        QFETCH(const FuzzTarget, target);
        const QByteArrayList inputs = target.startingInputs();
        QVERIFY(!inputs.isEmpty());
        for (const QByteArray &input : inputs)
            QCOMPARE(target.flawIn(input), QString());
        Dice dice(1);
        for (int count = 0; count < damagedInputs; ++count)
            QCOMPARE(target.flawIn(dice.damage(dice.damage(dice.oneOf(inputs)))), QString());
    }
};

LIDARSCOPE_TEST(FuzzInputsTest)

} // namespace lidarscope::testing

#include "fuzz_inputs_test.moc"
